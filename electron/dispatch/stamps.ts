import { isSpan } from '../search/query/house-number';
import type { Span } from './fields';

const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\.?`;
const WEEKDAY = String.raw`(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? )`;
const DAY = String.raw`[0-3]?\d(?:st|nd|rd|th)?`;
const CLOCK = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\b\.?|z\b|[+-]\d\d:\d\d| [ecmp][sd]t\b)?`;
const MONTH_AND_DAY = String.raw`[0-3]?\d[/.-][0-3]?\d`;

/** The first that fits wins, so the longer forms lead. */
const FORMS = [
  ['date', String.raw`${WEEKDAY}?\d{4}-\d\d-\d\d(?:T(?=\d))?`],
  ['time', String.raw`${CLOCK}|\d{4} ?(?:hrs|hours)\b`],
  ['phone', String.raw`\(?\d{3}\)?[ .-]\d{3}[.-]\d{4}|[2-9]\d\d-\d{4}`],
  ['number', String.raw`\d{1,4}-\d\d?-\d{5,8}`],
  ['date', String.raw`${WEEKDAY}?(?:\d{1,4}-\d\d?-\d{1,4}|\d\d?/\d\d?/(?:\d\d){1,2}|\d{4}[/.]\d\d?[/.]\d\d?)`],
  ['date', String.raw`${WEEKDAY}?(?:\d\d?\.\d\d?\.(?:20)?\d\d|${MONTH}[ -]${DAY}(?:, ?| |-)20\d\d)`],
  ['date', String.raw`${WEEKDAY}?(?:${DAY}[ -]?${MONTH},?[ -]?20\d\d|\d\d?-?${MONTH}-?\d\d)`],
  // With no year, only a weekday or a time tells a date from a code or a house number.
  ['date', String.raw`${WEEKDAY}(?:${MONTH_AND_DAY}|${MONTH} ${DAY})`],
  ['date', String.raw`${WEEKDAY}?(?:${MONTH_AND_DAY}|${MONTH} ${DAY}|${DAY} ${MONTH})(?=(?:,? | ?@ ?| at )${CLOCK})`],
  ['date', String.raw`(?<=:\d\d(?: ?[ap]m)? )${MONTH_AND_DAY}(?![\w/.-])`],
  ['number', String.raw`\d{2,4}-\d{4,20}|\d{7,30}`],
] as const;

const STAMP = new RegExp(
  String.raw`(?<![\p{L}\d](?<!\dT))(?:${FORMS.map(([, form]) => `(${form})`).join('|')})(?:(?!\d)|(?<=T))`,
  'giu',
);

/** A date, a time, a telephone's number or an incident's. None is ever a house number or a code. */
export interface Stamp extends Span {
  kind: (typeof FORMS)[number][0];
}

function isHouseNumber(stamp: string, after: string): boolean {
  const [low, high] = stamp.split('-').map(Number);
  return (/^\d+-\d+$/.test(stamp) ? isSpan(low, high) : /^00+\d{1,5}$/.test(stamp)) && /^ \p{L}/u.test(after);
}

export function stampsIn(text: string): Stamp[] {
  return [...text.matchAll(STAMP)].flatMap((found) => {
    const [start, end] = [found.index, found.index + found[0].length];
    const [kind] = FORMS[found.slice(1).findIndex(Boolean)];
    return kind !== 'date' && isHouseNumber(found[0], text.slice(end, end + 2)) ? [] : [{ kind, start, end }];
  });
}
