import type { Field, Span } from './fields';
import { FILLER, NO, STEPS, YES } from './kind-words';
import { natureScore } from './nature-words';
import type { Stamp } from './stamps';
import { fillWith } from './words';

/** A page with its structure found. The names of its streets and its town are blanked out of `text`. */
export interface Layout {
  text: string;
  fields: Field[];
  stamps: Stamp[];
  location?: Span;
}

/** Words between two dividers. */
export interface Clause {
  text: string;
  /** `field` is the type or the status. `top` is a label with no value at the very start, which may be a heading. */
  place: 'heading' | 'field' | 'label' | 'top' | 'narrative';
  /** Of a label. */
  value?: string;
}

/** These stand in for each character of a time and of a date. */
export const TIME = '\ue000';
export const DATE = '\ue001';

export const isStamped = (text: string): boolean => text.includes(TIME) || text.includes(DATE);

/** What systems write for a time that has not come. */
const NEVER = /^[0\D]*$|\b(?:0001|1753|1899|1900|1969|1970)\b/;
const SECONDS_SINCE_1970 = /^1[6-9]\d{8}(?:\d{3})?$/;
const RIG_OR_CODE = /(?<![\p{L}\d])(?:\p{L}{1,6}-?\d+|\d+\p{L}+\d)[\p{L}\d-]*/gu;
const CLAUSE = /(?:[^\0\n\t;|.,*:=()[\]{}<>~^!"/-]|(?<![ .])\.(?![ .])|(?<=\w)-(?=\w))+/g;
/** What ends a label: a colon, a tab, a box to tick, or a dash with nothing after it. */
const LABEL_END = /^(?:[" .]{0,12}[:=]|\t|(?=\[[ x]\])| ?[>-](?=\s*$| {2}|\n))[ \t"]*/i;
const MAX_HEADING_CLAUSES = 4;

const isBeside = (a: Span, b: Span) => Math.max(a.start, b.start) - Math.min(a.end, b.end) <= 1;
const saysMore = (words: string) => /\p{L}/u.test(words.replace(FILLER, ' '));

/** The text with its stamps, rigs and codes marked as what they are, so that none is read as a word. */
export function marked({ text, stamps }: Layout): string {
  const moments = stamps.filter(
    ({ kind, start, end }) => kind === 'time' || kind === 'date' || SECONDS_SINCE_1970.test(text.slice(start, end)),
  );
  const nevers = moments.filter(({ start, end }) => NEVER.test(text.slice(start, end)));
  const signOf = (stamp: Stamp) => {
    if (!moments.includes(stamp)) return ' ';
    const isUnset = nevers.some((never) => never === stamp || (never.kind !== stamp.kind && isBeside(never, stamp)));
    return isUnset ? '0' : stamp.kind === 'time' ? TIME : DATE;
  };
  return stamps
    .reduce((rest, stamp) => fillWith(signOf(stamp), rest, stamp), text)
    .replace(RIG_OR_CODE, (code) => '#'.repeat(code.length));
}

export const isNarrative = (fields: Field[], at: number): boolean =>
  fields.some(({ role, start, end }) => (role === 'notes' || role === 'aside') && start <= at && at < end);

/** The value of the label that this text follows, or undefined if it follows no label. */
function valueIn(after: string, mayBeHeading: boolean): string | undefined {
  const [gap] = LABEL_END.exec(after) ?? [];
  if (gap === undefined) return undefined;
  const rest = after.slice(gap.length);
  // An empty field runs straight into the next label.
  if ((/ {2}|\t/.test(gap) || !mayBeHeading) && /^\p{L}+(?: \p{L}+)?:/u.test(rest)) return '';
  const [value = ''] = /^[^\s\0;|,"}]*/.exec(rest) ?? [];
  // "CANCEL: FALL" and "Update: ;FALL" are headings, and "Canceled: No" and "Closed: 14:02" are fields.
  const isField = value ? NO.test(value) || YES.test(value) || isStamped(value) : !/^[\0;|]/.test(rest);
  return isField || !mayBeHeading ? value : undefined;
}

/** Whether a field is the page's own type or status at this point. "Phone Type:" is not, nor what follows an address. */
function isOwnField(text: string, { role, labelStart, start }: Field, at: number, location?: Span): boolean {
  const lead = /(?:^|\n)((?:\p{L}+ ){1,3})$/u.exec(text.slice(Math.max(0, labelStart - 60), labelStart))?.[1] ?? '';
  const isPastAddress = location !== undefined && start < location.end && location.end <= at;
  return (role === 'status' || role === 'nature') && !saysMore(lead) && !isPastAddress;
}

/** Cuts a page into clauses, and says of each whether the page speaks of itself there. */
export function clausesOf(layout: Layout): Clause[] {
  const { fields, location } = layout;
  const text = marked(layout);
  // A label that is known has no other meaning, and it ends the clause before it.
  const known = fields.filter(
    ({ role, labelStart }) => !['text', 'other', 'id'].includes(role) && !(role === 'notes' && labelStart === 0),
  );
  const cut = known.reduce((rest, field) => fillWith('\n', rest, { start: field.labelStart, end: field.start }), text);
  const isStep = (line: string) => Object.values(STEPS).some((step) => line !== '' && line.replace(step, '') === '');
  // Where a form's labels have no colons, an empty one is a word by itself.
  const isTable =
    known.filter(({ start }) => text[start - 1] === '\t').length > 1 || text.split(/ *\n */).filter(isStep).length > 1;
  const clauses: Clause[] = [];
  let isInHeading = true;
  for (const { index, 0: found } of cut.matchAll(CLAUSE)) {
    const [words, at, end] = [found.trim(), index + found.search(/\S|$/), index + found.length];
    const field = fields.find((each) => each.start <= at && at < each.end);
    const role = field?.role ?? 'text';
    // A box or a map page may look like a code, and a building may be called anything.
    const hasCode = /\d-\d/.test(words) && ['text', 'nature', 'status', 'notes'].includes(role);
    if (!(hasCode || /\p{L}/u.test(words)) || role === 'place' || NO.test(words)) continue;

    // The heading ends with the nature, or at the address. Where the address leads, the type comes straight after it.
    const isPast = location
      ? at >= location.end && saysMore(layout.text.slice(0, at))
      : clauses.length >= MAX_HEADING_CLAUSES;
    isInHeading &&= !isPast && !isNarrative(fields, at);
    const isEmptyRow = isTable && !isInHeading && isStep(words) && role === 'text';
    // A label may end in one that is known: "Cancel Reason:".
    const runsOn = /^\n?$/.test(text[index - 1] ?? '') && known.some(({ labelStart }) => labelStart === end);
    const after = text.slice(end, end + 100);
    const value = isEmptyRow ? '' : valueIn(runsOn ? after.replace(/^[\p{L} ]+/u, '') : after, isInHeading);
    if (value !== undefined && !isNarrative(fields, at))
      clauses.push({ text: words, value, place: value === '' && clauses.length === 0 ? 'top' : 'label' });
    else if (field && isOwnField(text, field, at, location)) clauses.push({ text: words, place: 'field' });
    else if (role === 'text' && isInHeading) clauses.push({ text: words, place: 'heading' });
    // "Road Status: Closed" is read with its label.
    else
      clauses.push({ text: role === 'other' ? text.slice(field?.labelStart, end) : words, value, place: 'narrative' });
    isInHeading &&= role !== 'nature' && natureScore(words) < 2;
  }
  return clauses;
}
