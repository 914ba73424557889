import type { Span } from './fields';
import type { Unread } from './unread';
import { isRig } from './words';

const DOOR_WORD =
  'apt|apartment|unit|ste|suite|rm|room|lot|lt|trlr|trailer|spc|space|sp|condo|cabin|site|slip|bed|office|cottage|villa|hangar';
const OUTER_WORD = 'bldg|bld|building|fl|flr|floor';
const SIDE = 'rear|front|bsmt|basement|upper|lower|upstairs|downstairs';
const ID = String.raw`(?:(?:[a-z]{1,2}-?)?\d{1,5}(?:-?[a-z]{1,2}|-\d{1,4})?|[a-z](?:[ -]\d{1,3}(?= *(?:[,;|\n\0]|$)))?|${SIDE})(?![\p{L}\d=]|(?<!\d\w?):|/[a-z ]\b)`;
const GAP = String.raw`^[ ,.:;|/*@([\t\n-]{0,6}`;

const NEXT_DOOR = new RegExp(
  String.raw`${GAP}(?:(?:${DOOR_WORD})(?![\p{L}]{2})[.:]? ?(?:no\.? ?)?#?|#|no\.? (?=\d)) ?(?<id>${ID})[)\]]?`,
  'iu',
);
const NEXT_OUTER = new RegExp(
  String.raw`${GAP}(?:(?:${OUTER_WORD})\b\.? ?#? ?(?<id>${ID})|(?<floor>\d\d?(?:st|nd|rd|th) (?:fl|flr|floor))\b)`,
  'iu',
);
const NEXT_BARE = new RegExp(String.raw`^(?<gap> {1,30}| {0,2}(?:[,;:|/(\\\t\n~^-]|\*{1,2}) {0,2})(?<id>${ID})`, 'iu');
const FIELD_END = /^\)?(?: *(?:[,;:|/*(\\\t\n\0~^-]|$)| {2})/;
/** Past the town or its code, in the address's own field: "12 Osier Rd ELM,4B". */
const DOOR_AFTER_TOWN = new RegExp(
  String.raw`^[ ,]+(?<town>(?:\p{L}+ ){0,2}\p{L}+)(?:[ ,]+(?:#|unit )|,(?=\d{1,4}[a-z]?\b))(?<id>${ID})`,
  'iu',
);
const DOOR_BEFORE = new RegExp(
  String.raw`(?:\b(?:${DOOR_WORD.replace('unit|', '')})(?!\p{L})\.? ?#?|#) ?(?<id>${ID})[ ,-]{1,3}$`,
  'iu',
);
const DOOR_ANYWHERE = new RegExp(
  String.raw`\b(?:apt|apartment|suite|ste|(?:class)?room|rm|trlr|spc|(?<!parking )lot)(?!\p{L})\.? ?#? ?(?<id>${ID})`,
  'iu',
);
const DESIGNATOR = new RegExp(String.raw`^(?:(?:${DOOR_WORD})\b\.? ?)?#? ?(?=\w)`, 'i');
/** What a number after an address counts, if it is not a door. */
const COUNTED =
  /^ ?(?:y\/?o|yo[mf]|yrs?|years?|mos?|months?|[mf]\b|male|female|cars?|veh|pts?|patients?|people|story|alarm|mi|miles?|ft|in\b|of\b|side|\d)/i;
/** Engines, ladders, medics, rescues and trucks. */
const RIG_LETTER = /^(?:[elmrt]|\p{L}{2})/iu;
const LOOKED_AT = 50;
const MAX_PARTS = 3;
const EMPTY = /^(?:n\/?a|no|none|0+|unk)$/i;

interface MapQuestions {
  hasDoor(unit: string): boolean;
  startsTown(at: number): boolean;
}

export interface Apartment {
  unit?: string;
  /** Where the address ends, with its building and its door. */
  end?: number;
}

/** A door with no word before it: "12 Osier Rd 4B". It may as well be a rig, an age or a count of cars. */
function bareDoor(page: Unread, location: Span, end: number, { hasDoor, startsTown }: MapQuestions): Span | undefined {
  const { gap, id } = NEXT_BARE.exec(page.left.slice(end, end + LOOKED_AT))?.groups ?? {};
  // Several systems write a town's number so: "12 Osier Rd ,14".
  if (!id || (gap === ' ,' && /^\d+$/.test(id))) return undefined;
  // "T/Elmstead" is the Town of Elmstead.
  if (gap.includes(',') && /^[tvc]\/\p{L}/iu.test(page.text.slice(end + gap.length))) return undefined;
  const door = { start: end + gap.length, end: end + gap.length + id.length };
  const field = page.fields.find((each) => each.start <= door.start && door.end <= each.end);
  const after = page.left.slice(door.end, door.end + LOOKED_AT);
  const standsAlone = FIELD_END.test(after) || startsTown(door.end);
  if (!field || (!standsAlone && COUNTED.test(after))) return undefined;
  if (field.role === 'location' && field.start < location.end)
    return /^\d{5}$/.test(id) || id.length > 10 ? undefined : door;
  // A rig is not named between an address and its town.
  const isDoor =
    (startsTown(door.end) && (gap === ' ' || !RIG_LETTER.test(id))) ||
    (gap === ' ' && /^[a-z]-/i.test(id) && !RIG_LETTER.test(id));
  if (isRig({ text: id })) return isDoor || hasDoor(id) ? door : undefined;
  const isPlain = /^\d{1,4}-?[a-z]$/i.test(id) || (/^\d{1,3}$/.test(id) && gap === ' ');
  const isShort = id.length <= (gap.trim() ? 3 : 4) || /^\p{L}+$/u.test(id);
  return isPlain || (standsAlone && (isShort || hasDoor(id))) ? door : undefined;
}

/** The doors, buildings and floors that follow an address under their own words: "BLDG 3 APT 9". */
function namedDoors(page: Unread, from: number, { hasDoor }: MapQuestions) {
  const found: { door?: string; outer?: string; end: number } = { end: from };
  for (let i = 0; i < MAX_PARTS; i++) {
    const rest = page.left.slice(found.end, found.end + LOOKED_AT);
    const door = NEXT_DOOR.exec(rest);
    const { 0: words, groups: { id, floor } = {} } = door ?? NEXT_OUTER.exec(rest) ?? {};
    if (!words) break;
    const at = found.end + words.search(/[\p{L}\d#]/u);
    const isLabel = !words.includes('#') && page.fields.some(({ labelStart, start }) => labelStart <= at && at < start);
    // "Unit E4", and any "Unit" in a field of its own, is a rig.
    const isRigs = /^\W*[\n;|]\W*unit|^\W*unit:/i.test(words) || (/^\W*unit [a-z]+\d/i.test(words) && !hasDoor(id));
    if (isLabel || isRigs) break;
    if (door) page.take({ start: found.end, end: found.end + words.length });
    found[door ? 'door' : 'outer'] ??= id ?? floor;
    found.end += words.length;
  }
  return found;
}

function doorBefore(page: Unread, location: Span): string | undefined {
  const start = Math.max(0, location.start - LOOKED_AT);
  const found = DOOR_BEFORE.exec(page.left.slice(start, location.start));
  if (!found || found[0].startsWith('#')) return undefined;
  page.take({ start: start + found.index, end: location.start });
  return found.groups?.id;
}

function doorElsewhere(page: Unread, end: number, { startsTown }: MapQuestions): string | undefined {
  const own = page.fields.find((field) => field.start <= end && end < field.end);
  const { town = '', id } =
    (own && DOOR_AFTER_TOWN.exec(page.left.slice(end, own.end).replace(/:/g, ' '))?.groups) ?? {};
  // After any other words, a number is theirs: "DOOR CODE #2580".
  const isTown =
    startsTown(end + page.left.slice(end).search(/\p{L}/u)) || (own?.role === 'location' && /^\p{L}{2,4}$/u.test(town));
  if (id && isTown && !isRig({ text: id })) return id;
  return page
    .fieldsOf('location', 'place', 'text', 'nature', 'other', 'notes')
    .flatMap((field) =>
      page.pieces(field).map(({ text }) =>
        // A second location field may hold the door alone.
        field.role === 'location' && field.start > end && /^#?(?:\d{1,4}[a-z]?|[a-z]\d{0,3})$/i.test(text)
          ? text.replace('#', '')
          : DOOR_ANYWHERE.exec(text.replace(/\b(?:caller|rp|neighbou?r)\b.*/i, ''))?.groups?.id,
      ),
    )
    .find((id) => id && !/^[ai]$/.test(id));
}

/**
 * The door: under its label, beside the address, or else in the notes. A building or a floor stands in where there is
 * no door, and stays in the notes either way.
 */
export function readApartment(page: Unread, location: Span | undefined, map: MapQuestions): Apartment {
  const [door, building] = (['apartment', 'building'] as const).map((role) => {
    const id = page.labeled(role)?.text.replace(DESIGNATOR, '');
    return id && !EMPTY.test(id) ? id : undefined;
  });
  if (!location) return { unit: door };
  const named = namedDoors(page, location.end, map);
  const bare = (door ?? named.door) ? undefined : bareDoor(page, location, named.end, map);
  const beside = named.door ?? (bare ? page.take(bare) : doorBefore(page, location));
  const end = bare?.end ?? named.end;
  return { unit: door ?? beside ?? doorElsewhere(page, end, map) ?? named.outer ?? building, end };
}
