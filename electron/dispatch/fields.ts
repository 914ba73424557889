import { findLabels } from './labels';

/** `text` is under no label, `other` under one that is not known; `aside` is about someone or somewhere else. */
export type Role =
  | 'location'
  | 'place'
  | 'nature'
  | 'status'
  | 'cross'
  | 'town'
  | 'postcode'
  | 'apartment'
  | 'building'
  | 'responding'
  | 'notes'
  | 'aside'
  | 'id'
  | 'other'
  | 'text';

/** A stretch of the page, by character. */
export interface Span {
  start: number;
  end: number;
}

/** The span is the value; its label runs from `labelStart` up to it. */
export interface Field extends Span {
  role: Role;
  labelStart: number;
  /** The station has said what it is, so it is taken whole. */
  isTaught?: boolean;
}

/** How much of the text after a label is its value. */
const LINE = /^[^\n;|]*/;
const DOOR =
  /^(?:(?:(?:apt|unit|ste|suite|rm|room|lot|trlr|spc|bldg)\b\.? ?)?#? ?(?:\w*\d[\w-]*(?: [a-z](?= *(?:[,;|\n]|$)))?|\w{1,2}|[a-z]-\w+|rear|front|bsmt|basement|upper|lower|upstairs|downstairs|garage|office|lobby)\b(?![:/]))?/i;
const VALUES: Partial<Record<Role, RegExp>> = {
  notes: /^[^]*/,
  postcode: /^(?:\d{5}(?:-\d{4})?)?/,
  building: DOOR,
  id: /^(?:[a-z-]*\d[\w:.-]*(?:\/\d\d?\/\d{2,4}\b)?)?/i,
  apartment: DOOR,
  responding: /^(?:[\w-]+(?: \d+\b(?! [a-z]))?(?:[ ,]+(?:[a-z]+-?\d+[a-z]?\b|\d+(?= *(?:[,;|\n]|$))))*)?/i,
};

function valueAfter(text: string, role: Role, from: number, to: number): Span {
  const rest = text.slice(from, to);
  // A value may stand on the line under its label, but an empty "Apt:" must not take the next line's number.
  const start = from + rest.search(['location', 'notes', 'nature', 'aside'].includes(role) ? /\S|$/ : /[^ \t]|$/);
  const quoted = text[start] === '"' ? /^"[^"]*"?/ : undefined;
  const value = (quoted ?? VALUES[role] ?? LINE).exec(text.slice(start, to));
  return { start, end: start + (value?.[0].length ?? 0) };
}

/**
 * Cuts a page at its labels. Every character is in one field or its label. A label's number is given up to the text
 * after it if `startsAddress` says so, as in "CAD:12 Osier Rd".
 */
export function splitFields(text: string, startsAddress: (at: number) => boolean = () => false): Field[] {
  const labels = findLabels(text);
  const fields: Field[] = [];
  const addText = (start: number, end: number) => {
    if (start < end) fields.push({ role: 'text', labelStart: start, start, end });
  };
  addText(0, labels.at(0)?.start ?? text.length);
  labels.forEach(({ role, start, end }, i) => {
    const next = labels.at(i + 1)?.start ?? text.length;
    const value = valueAfter(text, role, end, next);
    const number = role !== 'notes' && role in VALUES && /(?<![\w.-])\d{1,6}$/.exec(text.slice(value.start, value.end));
    if (number && startsAddress(value.start + number.index)) value.end = value.start + number.index;
    fields.push({ role, labelStart: start, ...value });
    addText(value.end, next);
  });
  return fields;
}
