/** `text` is under no label, `other` under one that is not known; `aside` is about someone or somewhere else. */
export type Role =
  | 'location'
  | 'place'
  | 'nature'
  | 'cross'
  | 'town'
  | 'apartment'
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
}

const LABELS = {
  aside: `(?:caller|callers|rp|complainant|owner|keyholder|billing|mailing|station|hospital|dest|destination|staging)[ _]?(?:address|addr|location|loc)
    caller(?:[ _]?name)? rp complainant contact destination dest transport(?:ed)?[ _]to staging`,
  location: `(?:(?:incident|inc|call|event|street|full|scene)[ _]?)?(?:address|addr|location|loc) adr add ad street scene where intersection`,
  place: `place(?:[ _]?name)? pl common[ _]?(?:name|place) business bus premises? landmark (?:loc|location)[ _]?name name`,
  nature: `nature(?:[ _]of[ _]call)? (?:(?:call|incident|inc|event)[ _]?)?type typ nat ct problem prob complaint`,
  cross: `(?:cross|x)[ _-]?(?:streets?|str?s?|roads?)\\d? cross(?:[ ]of)? xs\\d? x btwn between`,
  town: `city cty town twp township venue muni municipality mun community`,
  apartment: `apt(?:/(?:unit|suite|ste))? apartment suite ste room rm lot`,
  responding: `(?:(?:responding|assigned|dispatched)[ _]?)?units? unts? due resp responding apparatus trucks`,
  notes: `notes? cmts?\\d? comments? com remarks? rmks? narrative narr nar info details? desc description msg message text`,
  id: `(?:incident|inc|call|event|run|report|case|cad|cfs)(?:[ _]?(?:no|num|number|id))? id box zone map grid beat district
    station sta pri priority date time date/time disp dispatched er enr enroute out arr clr ack unitsts status fyi
    tac channel ch phone tel zip state gps`,
} satisfies Partial<Record<Role, string>>;

const alternatives = (list: string) => list.split(/\s+(?![^[]*\])/).join('|');
const ROLES = Object.entries(LABELS).map(([role, list]) => ({
  role: role as Role,
  pattern: new RegExp(`^(?:${alternatives(list)})$`, 'i'),
}));
const KNOWN = Object.values(LABELS).map(alternatives).join('|');

/** "Loc:", "Box #:", "CFS#", "XS" alone, a JSON key, an XML tag, or any other word before a colon. */
const LABEL = new RegExp(
  String.raw`<(${KNOWN})>|(?<![\p{L}\d])"?(?:(${KNOWN})"?\.? ?(?:# ?:?|[:=])|(xs|xsts?|x-sts?|cross of|cross streets|btwn|between)(?= )|(\p{L}{2,20}\d?)"?:(?!//))`,
  'giu',
);

/** How much of the text after a label is its value. */
const LINE = /^[^\n;|]*/;
const VALUES: Partial<Record<Role, RegExp>> = {
  notes: /^[^]*/,
  id: /^(?:[a-z-]*\d[\w:.-]*(?:\/\d\d?\/\d{2,4}\b)?)?/i,
  apartment: /^(?:#? ?(?:\w*\d[\w-]*|\w{1,2}|rear|front|bsmt|basement|upper|lower)\b)?/i,
  responding: /^(?:[\w-]+(?: \d+\b(?! [a-z]))?(?:[ ,]+(?:[a-z]+-?\d+[a-z]?\b|\d+(?= *(?:[,;|\n]|$))))*)?/i,
};

function valueAfter(text: string, role: Role, from: number, to: number): Span {
  const rest = text.slice(from, to);
  // A value may stand on the line under its label, but an empty "Apt:" must not take the next line's number.
  const start = from + rest.search(role === 'location' || role === 'notes' ? /\S|$/ : /[^ \t]|$/);
  const marked = text[from - 1] === '>' ? /^[^<]*/ : text[start] === '"' ? /^"[^"]*"?/ : undefined;
  const value = (marked ?? VALUES[role] ?? LINE).exec(text.slice(start, to));
  return { start, end: start + (value?.[0].length ?? 0) };
}

/** Cuts a page at its labels. Every character is in one field or its label. */
export function splitFields(text: string): Field[] {
  const labels: { role: Role; name: string; start: number; end: number }[] = [];
  for (const found of text.matchAll(LABEL)) {
    const name = found[1] ?? found[2] ?? found[3] ?? found[4];
    const role = found[4] ? 'other' : (ROLES.find(({ pattern }) => pattern.test(name))?.role ?? 'other');
    const before = labels.at(-1);
    const startsLine = /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, found.index - 8), found.index));
    if (before?.role === 'notes' && (found[3] || (role === 'other' && !startsLine))) continue;
    // In "BRUSH FIRE: 12 Main St" the colon only ends the nature.
    if (role === 'other' && (!before || before.role === 'id') && !(before && startsLine)) continue;
    labels.push({ role, name, start: found.index, end: found.index + found[0].length });
  }

  const fields: Field[] = [];
  const addText = (start: number, end: number) => {
    if (start < end) fields.push({ role: 'text', labelStart: start, start, end });
  };
  addText(0, labels.at(0)?.start ?? text.length);
  const isLabelled = labels.some(({ role }) => role === 'location' || role === 'nature');
  labels.forEach(({ role: listed, name, start, end }, i) => {
    const next = labels.at(i + 1)?.start ?? text.length;
    const rest = text.slice(end, next);
    let role = listed;
    // "Inc:" and "Call:" head a number on one system and the nature on another.
    if (/^(inc|incident|call|event)$/i.test(name) && /^[ "]*\p{L}{3}\S*(?<!\d)(\s|$)/u.test(rest)) role = 'nature';
    // A gateway from e-mail to text puts the whole page under "MSG:".
    if (/^(msg|message)$/i.test(name) && !isLabelled) role = 'text';
    const followsAddress = labels[i - 1]?.role === 'location';
    if (/^unit$/i.test(name) && followsAddress && /^[ "]*(\d+[a-z]?|[a-z])\b/i.test(rest)) role = 'apartment';
    const value = valueAfter(text, role, end, next);
    fields.push({ role, labelStart: start, ...value });
    addText(value.end, next);
  });
  return fields;
}
