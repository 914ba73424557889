import type { Role } from './fields';
import { isNatureWord } from './nature-words';
import { isFirmType } from './words';

export interface Label {
  role: Role;
  name: string;
  start: number;
  end: number;
}

const ADDRESS = `(?:address|addr|adr|add|location|loc|street)`;
/** Whose address it is, if not the call's. */
const OTHERS = `(?:callers?|caller's|calling(?:_party)?|rp|reporting(?:_party|_person)?|reporter|complainant|compl?|contact|ali|ani/ali|alarm_(?:company|co)|owners?|key_?holder|billing|mailing|subscriber|dest|destination|drop_?off|staging|previous|prev|prior|former|old|original|orig|alternate|alt|secondary|hydrant|lz|sender|agency|call_back|wireless|responsible_party|monitoring(?:_company|_center)?)`;
/** The same, but each may also end the field before: "OSIER NURSING HOME Address:". */
const MAYBE_OTHERS = `(?:home|station|hospital|tower|cell|company|phone|e?911|patient|pt)`;

/** An underscore stands for a space, an underscore or nothing. */
const LABELS = {
  aside: `(?:${OTHERS}|${MAYBE_OTHERS})_(?:home_)?${ADDRESS} ${OTHERS}_(?:name|city|phone|zip) (?:called|calling|reported)_from
    caller rp complainant reported_by contact owner key_?holder destination dest transport(?:ed)?_to staging stage_at
    formerly hydrants?`,
  location: `(?:(?:incident|inc|call|event|street|full|scene|new|correct(?:ed)?|updated|actual|dispatch|emergency|pick_?up)_)?(?:address|addr|location|loc)
    (?:location|address)_of_(?:call|incident|emergency) adr addrs add ad locn street scene where intersection (?:formatted|address)_(?:address|line_1)`,
  place: `place(?:_name)? pl common(?:_name|_place)? business(?:_name)? bus premises?(?:_name)? landmark facility
    (?:loc|location)_(?:name|info) name cn`,
  nature: `nature (?:nature|type)_of_(?:call|incident|emergency) (?:(?:call|incident|inc|event|fire|ems|cfs|initial|final|response|alarm)_)?(?:type|typ)(?:_(?:code|desc|description))?
    (?:call|incident|inc|event|problem|nature)_(?:desc|description|nature) sub_?type nat ct problem prob pro (?:chief_)?complaint reason what title`,
  status: `(?:(?:call|incident|inc|event|cfs|current)_)?(?:status|disposition|dispo) (?:call|incident|event)_state action
    (?:message|msg|notification|page|alert|record)_type`,
  cross: `(?:(?:nearest|near|low?|hi|high)_)?(?:cross|x)[\\x20_-]?(?:streets?|str?s?|roads?|rds?)(?:\\(s\\))?_\\d? (?:(?:low?|hi|high)_)?cross(?:_of|ing)?
    xs\\d? x cs cx c/s btwn btw (?:located_)?between near nearest_intersection`,
  town: `city(?:/town|_name)? cty town twp township venue muni municipality mun community borough boro village`,
  postcode: `zip(?:_code)? postal_code`,
  apartment: `(?:apt|apartment|suite|ste|room|rm|lot|trlr|trailer|spc|space)(?:_?/_?(?:unit|suite|ste|rm|room|lot|bldg|fl|flr|floor)){0,2}(?:_(?:no|num|number))?
    (?:bldg|unit)/apt`,
  building: `bldg bld building`,
  responding: `(?:(?:responding|assigned|dispatched)_)?units?(?:_(?:sent|assigned|dispatched|due|responding))? unts? due resp responding apparatus trucks resources`,
  notes: `(?:(?:call|cad|incident|additional|addl|dispatch)_)?(?:notes?|comments?|remarks?|narrative|info|information|details?) cmts?\\d? comm? rmks? rem narr nar desc description addtl msg message text txt body`,
  id: `(?:master_)?(?:incident|inc|call|event|evt|run|report|rpt|case|cad|cfs|oca|seq)(?:_(?:no|nbr|num|number|id))? id box zone map map_ref grid beat district
    station sta pri priority (?:(?:call|dispatch)_)?(?:date|time) date/time disp dispatched er enr enroute out arr clr ack unitsts fyi (?:cancel(?:lation)?|close|clear)_(?:reason|code|comments?|notes?)
    tac channel ch phone tel state gps`,
} satisfies Partial<Record<Role, string>>;

const patternOf = (list: string) =>
  list
    .trim()
    .split(/\s+/)
    .join('|')
    .replace(/(?<!\\x20)_\??/g, '[ _]?');
const ROLES = Object.entries(LABELS).map(([role, list]) => ({
  role: role as Role,
  pattern: new RegExp(`^(?:${patternOf(list)})$`, 'i'),
}));
const KNOWN = patternOf(Object.values(LABELS).join(' '));
const MAIN = patternOf(
  [LABELS.aside, LABELS.location, LABELS.nature, LABELS.cross, LABELS.town, LABELS.apartment, LABELS.notes].join(' '),
);
const MAYBE_ASIDE = new RegExp(`^${patternOf(MAYBE_OTHERS)}[ _]?(?=${ADDRESS}$)`, 'i');

/** A label may run into the field before it: "FALLADDR:". */
const GLUED = /(address|addr|location|(?<=\w\w)(?:loc|apt))["#]?:$/i;

const LABEL = new RegExp(
  [
    // "Loc:", "Box #:", "CFS#", "Type . . :" or a JSON key.
    String.raw`(?<![\p{L}\d])"?(?<known>${KNOWN})"?[ .]{0,12}(?:# ?:?|[:=])`,
    // A row of a table, or "Address - ".
    String.raw`(?<=^|\n)(?<row>${MAIN})(?:\t| ?- )`,
    String.raw`(?<![\p{L}\d]|\bno )(?<bare>xs|xsts?|x-sts?|x-streets?|c/s|cross of|cross streets?|cross sts?|btwn|between)(?= )`,
    String.raw`(?<![\p{L}\d])(?<dashed>x)-(?=\p{L}{3,} \p{L})`,
    String.raw`(?<=\n)(?<door>#):`,
    // Run into the field before it.
    String.raw`(?<glued>address|addr|location|cross streets?|nature|units|apt):`,
    String.raw`(?<![\p{L}\d])"?(?<other>\p{L}{2,20}\d?)["#]?:(?!//)`,
  ].join('|'),
  'giu',
);

export const roleOf = (name: string): Role => ROLES.find(({ pattern }) => pattern.test(name))?.role ?? 'other';

/** "Call Type", for `callType` and `call_type`. */
export const spacedLabel = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[\W_]+/g, ' ')
    .trim()
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

const lineBefore = (text: string, at: number) => /[^\n]*$/.exec(text.slice(Math.max(0, at - 60), at))?.[0] ?? '';
function endsInUntypedAddress(text: string): boolean {
  const name = /(?:\d+|[&/]) ?((?:[\p{L}\d.']+ ){1,4})$/u.exec(text)?.[1];
  return name !== undefined && !name.split(' ').some((word, i) => i > 0 && isFirmType({ text: word }));
}

const OF_THE_CALL = /\b(?:incident|inc|event|call|scene|actual|correct)/i;
const MIN_LABELED_LINES = 3;

export function findLabels(text: string): Label[] {
  const labels: Label[] = [];
  const found = [...text.matchAll(LABEL)];
  const startsLine = (at: number) => lineBefore(text, at).trim() === '';
  const isForm = found.filter(({ index }) => startsLine(index)).length >= MIN_LABELED_LINES;
  for (const { index, groups = {}, 0: whole } of found) {
    const { known, row, bare, dashed, glued, door, other } = groups;
    const name = known ?? row ?? bare ?? dashed ?? glued ?? other ?? (door && 'apt');
    const end = index + whole.length;
    const tail = other && GLUED.exec(whole);
    if (tail) {
      labels.push({ role: roleOf(tail[1]), name, start: end - tail[0].length, end });
      continue;
    }
    const role = other ? 'other' : roleOf(name);
    // A street's type may be followed by a colon, or by its door: "12 Osier Ct #4".
    const isType = isFirmType({ text: name }) || /^(?:street|village|crossing)$/i.test(name);
    if (isType && (whole.endsWith('#') || endsInUntypedAddress(lineBefore(text, index)))) continue;
    // In a form, the words that start a line are all its label: "Call Source:".
    const lead = lineBefore(text, index);
    const isOneLabel = isForm && index > lead.length && /^ *(?:\p{L}+ ){1,3}$/u.test(lead) && !isNatureWord(lead);
    const start =
      isOneLabel && (role === 'other' || role === 'id' || /^name$/i.test(name)) ? index - lead.length : index;
    const before = labels.at(-1);
    if (before?.role === 'notes' && (bare || (role === 'other' && !startsLine(start)))) continue;
    // In "BRUSH FIRE: 12 Main St" the colon only ends the nature.
    const endsNature = !before || before.role === 'id' ? !(before && startsLine(start)) : false;
    if (role === 'other' && (endsNature || (isNatureWord(name) && !isForm))) continue;
    labels.push({ role: start < index && role === 'place' ? 'other' : role, name, start, end });
  }
  return labels.map((label, i) => inContext(text, labels, i, startsLine(label.start)));
}

/** Some labels mean one thing on one system and another on the next. */
function inContext(text: string, labels: Label[], i: number, startsLine: boolean): Label {
  const label = labels[i];
  const { name, role, start, end } = label;
  const before: Label | undefined = labels[i - 1];
  const value = text.slice(end, labels.at(i + 1)?.start);
  const has = (wanted: Role, among = labels) => among.some((each) => each.role === wanted);
  const as = (other: Role): Label => ({ ...label, role: other });

  const owner = MAYBE_ASIDE.exec(name)?.[0];
  if (owner && !startsLine && !has('location')) return { ...as('location'), start: start + owner.length };
  const followsPerson = before && (before.role === 'aside' || /^(name|phone|tel)$/i.test(before.name));
  if (/^add?r(ess)?$/i.test(name) && followsPerson && has('location', labels.slice(0, i))) {
    const earlier = labels.findIndex((each) => each.role === 'location');
    if (/\d|[&/]/.test(text.slice(labels[earlier].end, labels[earlier + 1].start))) return as('aside');
  }
  if ((role === 'town' || role === 'postcode') && before?.role === 'aside' && has(role, labels.slice(0, i)))
    return as('aside');
  if (
    /^"?(?:(?:fire|ems|cad|new|info) )?(?:inc|incident|call|event)\b/i.test(text.slice(start, end)) &&
    /^(inc|incident|call|event)$/i.test(name) &&
    (/^[ "]*\p{L}{3}\S*(?<!\d)(\s|$)/u.test(value) || isNatureWord(value.split(/[\n;|]/)[0])) &&
    !/^[ "]*[a-z]{0,4}[\d-]{5}/i.test(value)
  )
    return as('nature');
  // "CT:" is the call's type on one system, and its taker on another.
  if (/^(ct|pro|reason|what)$/i.test(name) && !isNatureWord(value) && has('location', labels.slice(0, i)))
    return as('other');
  // A label that is only known by its last word, "Premise Address:", yields to one that is known whole.
  const isPartly = (each: Label) =>
    /^ *(?:\p{L}+ ){1,3}$/u.test(lineBefore(text, each.start)) && !isNatureWord(lineBefore(text, each.start));
  const holdsAddress = (each: Label) =>
    each.role === 'location' && /^\s*\d+ /.test(text.slice(each.end, each.end + 20));
  if (role === 'location' && isPartly(label) && labels.some((each) => holdsAddress(each) && !isPartly(each)))
    return { ...as('other'), start: start - lineBefore(text, start).length };
  // So it is with "Structure Type:". "Unit Status:" and "Road Status:" are never the call's.
  const isOutranked = role === 'nature' && labels.some((each) => each.role === role && !isPartly(each));
  if ((isOutranked || role === 'status') && isPartly(label))
    return { ...as('other'), start: start - lineBefore(text, start).length };
  const isOfCall = (each: Label) => OF_THE_CALL.test(each.name) && holdsAddress(each);
  if (holdsAddress(label) && !isOfCall(label) && labels.some(isOfCall)) return as('other');
  // A gateway from e-mail to text puts the whole page under "MSG:".
  if (/^(msg|message|text|txt|body)$/i.test(name) && !has('location') && !has('nature')) return as('text');
  const followsAddress = before && ['location', 'building'].includes(before.role);
  const isDoor = /^[ "]*(\d+[a-z]?|[a-z])\b(?!,)/i.test(value);
  const hasRigs = labels.some((each) => each !== label && each.role === 'responding');
  const isNumbered = text[end - 1] === '#' && before === undefined && start > 0;
  if (/^unit$/i.test(name) && isDoor && (followsAddress || hasRigs || isNumbered)) return as('apartment');
  return label;
}
