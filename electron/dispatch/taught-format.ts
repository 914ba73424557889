import type { Mark, MarkRole, PageFormat } from '../../shared/dispatch/format';
import { splitFields, type Field, type Role, type Span } from './fields';
import { plainText } from './plain-text';

/** How to find one marked field in another page: after its label, or else by its line and column. */
interface Rule {
  role: MarkRole;
  label?: string;
  /** The sign that follows it in the sample. */
  closer?: string;
  /** It is the sample's last words, so it runs to the end of the page. */
  isLast: boolean;
  column?: { line: number; divider?: RegExp; index: number; count: number; mayRunOn: boolean };
}

export interface TaughtField extends Span {
  role: MarkRole;
  labelStart: number;
}

/** The strongest first. A slash or a comma may also stand inside a field. */
const DIVIDERS = [/\t/g, /\|/g, /;/g, /\*\*/g, /~/g, /\^/g, /\*/g, / - /g, / {2,}/g, / \/ /g, /\//g, /,/g, /:/g, /-/g];
const FIRST_UNSURE_DIVIDER = 9;
const LABEL_AT_END = /(?:\p{L}[\p{L}\d/]*[ ."]*[:=#>]+|\p{L}{2,}-)(?=[\s"]*$)/u;
const ANY_LABEL = /(?<![\p{L}\d])\p{L}[\p{L}\d/]*[ ."]*[:=#]+/gu;
const EDGE = /^[\s"'()[\]{}]*$/;

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&').replace(/\s+/g, '\\s*');

function cut(text: string, { start, end }: Span, divider?: RegExp): Span[] {
  const found = divider ? [...text.slice(start, end).matchAll(divider)] : [];
  const starts = [start, ...found.map(({ index, 0: sign }) => start + index + sign.length)];
  return starts.map((from, i) => ({ start: from, end: i < found.length ? start + found[i].index : end }));
}

const linesOf = (text: string) => cut(text, { start: 0, end: text.length }, /\n/g);
const holds = (outer: Span, { start }: Span) => outer.start <= start && start <= outer.end;

function columnOf(sample: string, mark: Mark, marks: Mark[]): Rule['column'] {
  const lines = linesOf(sample);
  const line = lines.findIndex((each) => holds(each, mark));
  for (const divider of [undefined, ...DIVIDERS]) {
    const columns = cut(sample, lines[line], divider);
    const index = columns.findIndex((each) => holds(each, mark));
    const own = columns[index];
    const fills = own && EDGE.test(sample.slice(own.start, mark.start) + sample.slice(mark.end, own.end));
    if (!fills || (mark.end > own.end && mark.role !== 'notes')) continue;
    const last = marks.find((each) => holds(columns[columns.length - 1], each));
    const isSure = divider !== undefined && DIVIDERS.indexOf(divider) < FIRST_UNSURE_DIVIDER;
    return { line, divider, index, count: columns.length, mayRunOn: isSure && (last?.role ?? 'notes') === 'notes' };
  }
  return undefined;
}

function rulesOf({ sample, marks: given }: PageFormat): Rule[] {
  const marks = given.filter(({ start, end }) => start < end && end <= sample.length).sort((a, b) => a.start - b.start);
  return marks.map((mark, i) => {
    const before = sample.slice(marks[i - 1]?.end ?? 0, mark.start);
    const word = LABEL_AT_END.exec(before);
    // "Caller Address:" and "Address:" are told apart by the word before.
    const isRepeated = word && sample.toLowerCase().split(word[0].toLowerCase()).length > 2;
    const longer = isRepeated ? /(?:\p{L}+ |^|\n)$/u.exec(before.slice(0, word.index))?.[0] : undefined;
    const label = word ? (longer ?? '') + word[0] : undefined;
    const closer = /^ *([;|~^*"<\t])/.exec(sample.slice(mark.end))?.[1];
    const isLast = sample.slice(mark.end).trim() === '';
    return { role: mark.role, label, closer, isLast, column: label ? undefined : columnOf(sample, mark, marks) };
  });
}

function labelPattern(label: string): RegExp {
  return new RegExp(
    label.startsWith('\n') ? `(?<=\\n)${escaped(label.slice(1))}` : `(?<![\\p{L}])${escaped(label)}`,
    'iu',
  );
}

function afterLabel(text: string, rule: Rule, labels: RegExp[]): TaughtField | undefined {
  const found = labelPattern(rule.label ?? '').exec(text);
  if (!found) return undefined;
  const from = found.index + found[0].length;
  const start = from + (/^[ \t"]*/.exec(text.slice(from))?.[0].length ?? 0);
  const rest = text.slice(start);
  // An address may stand on the line under its label, but an empty apartment must not take the next line.
  const skipped = rule.role === 'location' ? rest.search(/\S|$/) : 0;
  const stops = [
    ...labels.map((label) => rest.search(label)),
    rule.role === 'notes' && rule.isLast ? -1 : rest.indexOf('\n', skipped),
    rule.closer ? rest.indexOf(rule.closer) : -1,
  ];
  const end = start + Math.min(rest.length, ...stops.filter((at) => at >= 0));
  return { role: rule.role, labelStart: found.index, start, end };
}

function inColumn(text: string, { role, column, isLast }: Rule): TaughtField | undefined {
  const line = column && linesOf(text).at(column.line);
  if (!line) return undefined;
  const columns = cut(text, line, column.divider);
  // With a field left out or added, every later one would be read as its neighbor.
  if (columns.length < column.count || (columns.length > column.count && !column.mayRunOn)) return undefined;
  const { start, end } = columns[column.index];
  return { role, labelStart: start, start, end: role === 'notes' && isLast ? text.length : end };
}

/** A sample may have been marked as JSON or XML, which is now read as lines. Each mark follows its words there. */
function asPlainText(format: PageFormat): PageFormat {
  const sample = plainText(format.sample);
  if (sample === format.sample.trim()) return format;
  const marks = format.marks.flatMap(({ role, start, end }) => {
    const words = format.sample.slice(start, end);
    const earlier = format.sample.slice(0, start).split(words).length - 1;
    const found = words && [...sample.matchAll(new RegExp(escaped(words), 'g'))].at(earlier);
    return found ? { role, start: found.index, end: found.index + found[0].length } : [];
  });
  return { ...format, sample, marks };
}

/** The fields of a page that is laid out like the station's sample. None, if its location cannot be found that way. */
export function taughtFields(text: string, stored: PageFormat): TaughtField[] {
  const format = asPlainText(stored);
  const rules = rulesOf(format);
  const unmarked = (at: number) => !format.marks.some(({ start, end }) => start <= at && at < end);
  const names = [...format.sample.matchAll(ANY_LABEL)].filter(({ index }) => unmarked(index)).map(([name]) => name);
  const labels = [...rules.flatMap(({ label }) => label ?? []), ...names].map(labelPattern);
  const [lines, sampleLines] = [linesOf(text).length, linesOf(format.sample).length];
  const lastMark = format.marks.find(({ end }) => format.sample.slice(end).trim() === '');
  const linesAgree = lines === sampleLines || (lines > sampleLines && (lastMark?.role ?? 'notes') === 'notes');
  const found = rules
    .flatMap(
      (rule) => (rule.label ? afterLabel(text, rule, labels) : linesAgree ? inColumn(text, rule) : undefined) ?? [],
    )
    .sort((a, b) => a.labelStart - b.labelStart)
    .filter((field, i, all) => i === 0 || field.labelStart >= all[i - 1].end);
  const needsLocation = rules.some(({ role, label, column }) => role === 'location' && (label ?? column));
  return needsLocation && !found.some(({ role }) => role === 'location') ? [] : found;
}

/** The whole page as fields: the taught ones, and the general reading of what lies between them. */
export function withTaught(body: string, taught: TaughtField[]): Field[] {
  const roles = new Set<string>(taught.map(({ role }) => role));
  const yielding = (role: Role): Role => {
    if (!roles.has(role) || !['location', 'nature', 'town', 'apartment'].includes(role)) return role;
    return role === 'location' ? 'aside' : 'other';
  };
  const between = (from: number, to: number) =>
    splitFields(body.slice(from, to)).map(({ role, labelStart, start, end }) => ({
      role: yielding(role),
      labelStart: labelStart + from,
      start: start + from,
      end: end + from,
    }));
  return [
    ...taught.flatMap((field, i): Field[] => [
      ...between(taught[i - 1]?.end ?? 0, field.labelStart),
      { ...field, role: field.role === 'incident' ? 'id' : field.role, isTaught: true },
    ]),
    ...between(taught.at(-1)?.end ?? 0, body.length),
  ];
}
