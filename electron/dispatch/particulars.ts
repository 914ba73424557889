import type { Search } from '../search';
import { COST } from '../search/candidate';
import type { Field, Role, Span } from './fields';
import { shapedLikeStreet, streetAtStart, townLength } from './street-words';
import { blankOut, isSign, phrasesOf, spanOf, splitAt, textOf, type Word } from './words';

export interface Particulars {
  nature?: string;
  crossStreets: string[];
  town?: string;
  unit?: string;
  responding?: string;
  notes?: string;
}

const MAX_CROSS_STREETS = 4;
const MAX_RUNS = 40;
const UNIT_AFTER_ADDRESS = /^[ ,.]*(?:(?:apt|apartment|unit|ste|suite|rm|room|lot)\b\.? ?#?|#) ?(\w[\w-]{0,7})/i;
const STATE_AND_ZIP = /^[ ,]*(?:[A-Z]{2}\b(?= *(?:\d{5}|[\n;,/|\0]|$)))?(?:[ ,]*\d{5}(?:-\d{4})?\b)?/;
const HEADING =
  /^(?:inc|incident|cad|cfs|call|dispatch|(?:subj(?:ect)?|fro?m|to|sent): ?.*|mon|tue|wed|thu|fri|sat|sun|\d of \d)$/i;
/** The words of a sentence that only tie the nature to the location. */
const CONNECTIVES = /^for (?:an? |the )?| (?:at|on|near|ifo|in front of)$/gi;
/** "Engine 4 respond to" says who, not what. */
const ORDER = /\brespond(?:ing)?(?: to)?$/i;
const isRig = ({ text }: Word) => /^[a-z]{1,6}-?\d{1,4}$/i.test(text);

/** Without the punctuation that only divided it from its neighbours. */
function tidy(text: string): string {
  const words = text.split(/\s+/).join(' ');
  let end = words.length;
  while (end > 0 && ' ,;:/|"{}@*[(-'.includes(words[end - 1])) end--;
  const trimmed = words.slice(0, end).replace(/^[ ,;:/|"{}@*.\])-]+/, '');
  return /^\([^()]*\)$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
}

/** How many words at the start of a run are a cross street. Under its label, anything is: "Dead End", "City Line". */
function crossStreetLength(search: Search, run: Word[], labelled: boolean): number {
  if (!labelled && (search.isTown(textOf(run)) || /^\d+$/.test(run[0].text))) return 0;
  const street = streetAtStart(search, run);
  if (street && street.cost < COST.omitted && street.words.length > 1) return street.words.length;
  const shaped = shapedLikeStreet(run);
  if (!labelled) return shaped === run.length && shaped <= 3 ? shaped : 0;
  return shaped > 0 && textOf(run.slice(shaped)).length > 2 ? shaped : run.length;
}

/**
 * Sorts out all of a page but its location. `masked` is the page with its stamps and coordinates blanked out.
 * Whatever has no better place goes to the notes, so nothing that dispatch wrote is dropped.
 */
export function readParticulars(
  search: Search,
  { text, masked, fields }: { text: string; masked: string; fields: Field[] },
  location?: Span,
): Particulars {
  const isXml = text.startsWith('<') && fields.some(({ role, start }) => role !== 'text' && text[start - 1] === '>');
  let left = masked;
  const take = (span: Span) => {
    left = blankOut(left, span);
    return text.slice(span.start, span.end);
  };
  const pieces = ({ start, end }: Span, source = left) =>
    source
      .slice(start, end)
      .split(isXml ? /[\0\n;|]|<[^<>]*>/ : /[\0\n;|]/)
      .map(tidy)
      .filter((piece) => /[\p{L}\p{N}]/u.test(piece));
  const fieldsOf = (...roles: Role[]) => fields.filter(({ role }) => roles.includes(role));
  const labelled = (role: Role) =>
    fieldsOf(role)
      .flatMap((field) => pieces(field))
      .at(0);

  const found: Particulars = { crossStreets: [] };
  if (location) {
    take(location);
    const unit = UNIT_AFTER_ADDRESS.exec(left.slice(location.end));
    if (unit) take({ start: location.end, end: location.end + unit[0].length });
    found.unit = unit?.[1];
  }
  found.unit = labelled('apartment')?.replace(/^# ?/, '') ?? found.unit;
  found.town = labelled('town');
  found.responding = labelled('responding');

  const takeTown = (run: Word[]) => {
    const length = townLength(search, run);
    if (length === 0 || run.slice(length).some((word) => !isRig(word) && !/^(\w\w|\d{5})$/.test(word.text))) return run;
    const span = spanOf(run.slice(0, length));
    const town = take(span);
    found.town ??= town;
    take({ start: span.end, end: span.end + (STATE_AND_ZIP.exec(left.slice(span.end))?.[0].length ?? 0) });
    return run.slice(length);
  };

  const runs = fieldsOf('cross', 'text', 'location', 'nature')
    .flatMap((field) => phrasesOf(left, field))
    .filter(({ role, words }) => role === 'cross' || (location && words[0].start >= location.end))
    .flatMap(({ role, words }) =>
      splitAt(words, (word) => isSign(word) || /^and$/i.test(word.text)).map((run) => ({ role, run })),
    );
  const unlabelledRigs: string[] = [];
  for (const { role, run } of runs.slice(0, MAX_RUNS)) {
    const length = crossStreetLength(search, run, role === 'cross');
    if (length > 0 && found.crossStreets.length < MAX_CROSS_STREETS)
      found.crossStreets.push(take(spanOf(run.slice(0, length))));
    const rest = takeTown(run.slice(length));
    const rigs = rest.slice(rest.map(isRig).lastIndexOf(false) + 1);
    const isStamp = rigs.length > 0 && text[spanOf(rigs).end] === ']' && text[rigs[0].start - 1] !== '[';
    if (isStamp) take(spanOf(rigs));
    else if (rigs.length > 0 && (rigs.length > 1 || rest.length === 1) && !found.responding)
      unlabelledRigs.push(take(spanOf(rigs)));
  }
  found.responding ??= unlabelledRigs.join(' ') || undefined;

  const loose = fieldsOf('text')
    .flatMap((field) => pieces(field))
    .filter((piece) => !HEADING.test(piece) && !ORDER.test(piece));
  const natures = fieldsOf('nature').flatMap((field) => pieces(field));
  found.nature = natures.at(0) ?? (location && loose.find((piece) => /\p{L}{3}(?!\p{L}*\d)/u.test(piece)));
  const notes = fields.flatMap((field) => {
    if (field.role === 'notes') return pieces(field, location ? blankOut(text, location) : text);
    if (field.role === 'aside' || field.role === 'other')
      return pieces(field).length > 0 ? pieces({ start: field.labelStart, end: field.end }, text) : [];
    if (!['text', 'nature', 'location', 'place', 'cross'].includes(field.role)) return [];
    return pieces(field).filter(
      (piece) => /\p{L}{2}/u.test(piece) && piece !== found.nature && !/^(and|bldg)$/i.test(piece),
    );
  });
  found.nature &&= found.nature.replace(CONNECTIVES, '');
  found.notes = notes.join('; ') || undefined;
  return found;
}
