import { hasDoubt } from '../../../shared/dispatch/doubt';
import { MAX_PAGE_BYTES, type PageReading } from '../../../shared/dispatch/page';
import type { Steps } from '../../../shared/steps';
import { findLabels } from '../labels';
import { isNatureWord, namesTrouble } from '../nature-words';
import { textOf, type Line } from './file-lines';

export type ReadText = (text: string) => PageReading;

/** Lines `start` up to `end` of a file. */
export interface FilePage {
  start: number;
  end: number;
  text: string;
  /** Undefined for a page too long to read. */
  reading?: PageReading;
  /** It is written as the calls before it are, though it may have no address. */
  isLikeACall?: boolean;
}

export interface SplitOptions {
  /** How many of the lines were there at the last reading. */
  seen?: number;
  /** The file has held several calls. */
  isLog?: boolean;
}

/** What a page has only once, so that a second one may be the next page's. */
const KEYS = ['address', 'nature', 'incident'] as const;
type Key = (typeof KEYS)[number];

const IN_A_SENTENCE = /\b(?:(?<!(?:respond\w*|dispatched|sent|paged) )to|from|near|of|is|behind|by)\W+$/i;

const readIfShort = (read: ReadText, text: string) => (text.length > MAX_PAGE_BYTES ? undefined : read(text));

/** Its label, or else its words less their numbers. Pages of one format start with lines of one shape. */
const shapeOf = ({ text }: Line) => (/^\W*\p{L}[\p{L} .]{1,30}[:#=]/u.exec(text)?.[0] ?? text).replace(/\d+/g, '0');
const leadingStampOf = ({ text }: Line) => /^\W*\d[\d/:. -]*[:/]\d\d/.exec(text)?.[0].replace(/\d+/g, '0');
/** "14:22 CARDIAC ARREST AT THE MARKET". */
const leadsWithTrouble = ({ text }: Line) => namesTrouble(/\p{L}{2,}(?: \p{L}+)?/u.exec(text)?.[0] ?? '');
const dividersOf = ({ text }: Line) => text.replace(/[\p{L}\d\s.]/gu, '');

/** The place that a reading gives as a call's, and not in a sentence about something else. */
export function ownPlaceOf(reading?: PageReading): string | undefined {
  if (!reading?.page.where || hasDoubt(reading, 'in-passing')) return undefined;
  const { text, where, nature, isNatureGuessed } = reading.page;
  const isOwn = (nature && !isNatureGuessed) || !IN_A_SENTENCE.test(text.slice(0, text.indexOf(where)).slice(-40));
  const [place] = reading.places;
  return isOwn ? (place && place.match !== 'approximate' ? place.label : where) : undefined;
}

function keysOf(text: string, reading: PageReading): Key[] {
  const roles = findLabels(text).map(({ role }) => role);
  const { where = '', nature, isNatureGuessed, incident } = reading.page;
  const isPlainNature = where ? nature && !isNatureGuessed : text.trim().split(/\s+/).every(isNatureWord);
  // A corner on a line by itself is the cross streets.
  const isLed = /[\p{L}\d]/u.test(text.slice(0, text.indexOf(where))) && roles.length === 0;
  const address = ownPlaceOf(reading) && (/^\d+\S* \S/.test(where) || roles.includes('location') || nature || isLed);
  const has = { address, nature: roles.includes('nature') || isPlainNature, incident };
  return KEYS.filter((key) => has[key]);
}

/** What has been learned of the page that is being read. */
interface OpenPage {
  start: number;
  /** The line on which each first stood. */
  keys: Map<Key, number>;
  /** It speaks of an earlier call, so it needs no address to be whole: "E1 CANCEL PER PD". */
  isFollowUp: boolean;
  /** It starts as a call of one line does. */
  mayBeCall: boolean;
}

/** A page starts after a blank line, or else as far before a repeated field as the last page did. */
function startBefore(lines: Line[], at: number, open: OpenPage, lastKeyAt: number, repeated?: Key): number {
  const gaps = lines.slice(lastKeyAt + 1, at + 1).map(({ gap }) => gap !== '');
  const lead = repeated ? (open.keys.get(repeated) ?? open.start) - open.start : 0;
  const back = gaps.includes(true) ? gaps.length - 1 - gaps.lastIndexOf(true) : Math.min(lead, gaps.length - 1);
  return Math.max(at - back, open.start + 1);
}

/** Every line at which a page may start. Too many do no harm, since each is tested. */
function* cutsIn(lines: Line[], read: ReadText, seen?: number): Steps<number[]> {
  const [cuts, openings, named] = [[0], new Set([shapeOf(lines[0])]), new Set<string | undefined>()];
  let open: OpenPage = { start: 0, keys: new Map(), isFollowUp: false, mayBeCall: leadsWithTrouble(lines[0]) };
  let [lastKeyAt, wasApart] = [0, false];
  for (const [at, line] of lines.entries()) {
    if (line.joins === 'always') continue;
    yield;
    const reading = line.joins === 'never' ? undefined : readIfShort(read, line.text);
    const keys = reading ? keysOf(line.text, reading) : [];
    const [place, { kind = 'call', incident } = {}] = [ownPlaceOf(reading), reading?.page];
    // Where the address leads, a later line that names some trouble is only a note.
    const isNatureLate = (open.keys.get('nature') ?? 0) > (open.keys.get('address') ?? Infinity);
    const repeated = keys.find((key) => open.keys.has(key) && !(key === 'nature' && isNatureLate));
    const isHeading =
      (kind !== 'call' || (incident && (at === seen || named.has(incident)))) && (open.keys.size > 0 || open.start > 0);
    // What follows a cancellation is another page, unless it is the call that is canceled.
    const isNextCall =
      at === seen
        ? keys.length > 0 && (open.isFollowUp || (open.keys.has('incident') && keys.length > 1))
        : keys.length > 1 && open.isFollowUp && open.start > 0 && !named.has(place);
    const mayBeCall: boolean = (open.keys.get('address') === open.start || open.mayBeCall) && leadsWithTrouble(line);
    const isOpening =
      mayBeCall ||
      !reading ||
      wasApart ||
      isHeading ||
      openings.has(shapeOf(line)) ||
      (isNextCall && !open.keys.has('address'));
    if (at > 0 && (isOpening || repeated)) {
      const start = isOpening ? at : startBefore(lines, at, open, lastKeyAt, keys.length === 1 ? repeated : undefined);
      open = { start, keys: new Map(), isFollowUp: false, mayBeCall };
      cuts.push(start);
    }
    if (at === open.start) open.isFollowUp = kind !== 'call' || (incident !== undefined && named.has(incident));
    for (const key of keys) if (!open.keys.has(key)) open.keys.set(key, at);
    if (keys.includes('address')) openings.add(shapeOf(lines[open.start]));
    if (keys.length > 0) lastKeyAt = at;
    named.add(place).add(incident);
    wasApart = !reading;
  }
  return cuts;
}

/** Whether some lines are a page of their own, or more of the page before them. */
function standsAlone(piece: FilePage, before: FilePage, lines: Line[], { seen, isLog }: SplitOptions): boolean {
  const [first, earlierFirst] = [lines[piece.start], lines[before.start]];
  const place = ownPlaceOf(piece.reading);
  if (first.joins === 'never' || !piece.reading) return true;
  if (!before.reading) return place !== undefined;
  const [own, earlier] = [piece.reading.page, before.reading.page];
  const isElsewhere = place !== ownPlaceOf(before.reading) || (own.unit ?? earlier.unit) !== (earlier.unit ?? own.unit);
  if (own.incident && earlier.incident && own.incident !== earlier.incident && isElsewhere) return true;
  // Lines that are not yet a page are waiting for these.
  if (!earlier.where && !earlier.incident && earlier.kind === 'call') return false;

  const isAdded = isLog || (seen !== undefined && piece.start >= seen);
  // A form's notes run on, and may name the house next door.
  const isInNotes = findLabels(before.text).at(-1)?.role === 'notes' && before.end - before.start > 1;
  if (isInNotes && first.gap === '' && piece.start !== seen && !own.incident && findLabels(piece.text).length === 0)
    return false;
  const startsAlike = shapeOf(first) === shapeOf(earlierFirst);
  const isDividedAlike = dividersOf(first).length > 1 && dividersOf(first) === dividersOf(earlierFirst);
  const saysWhat = own.nature !== undefined || own.incident !== undefined || own.kind !== 'call';
  const isCoded = before.end - before.start === 1 && /^\S*\d\S*\p{L}\S* /u.test(first.text.split(own.where ?? '')[0]);
  const followsPlace = earlier.where !== undefined || earlier.kind !== 'call' || isAdded;
  if (place && isElsewhere && followsPlace && (saysWhat || isAdded || isDividedAlike || isCoded)) return true;
  // A sheet may repeat its own number and list earlier calls to its address, so these count only in a file that grows.
  if (!isAdded) return place !== undefined && saysWhat && startsAlike;
  // A number by itself may be the last line of the page before.
  const isUpdateLine = piece.end - piece.start === 1 && (own.notes ?? own.nature) !== undefined;
  const isNumbered =
    own.incident !== undefined && (earlier.incident !== undefined || own.kind !== 'call' || isUpdateLine);
  const isHeaded = own.kind !== 'call' && (piece.start === seen || before.end - before.start === 1);
  return (place !== undefined && saysWhat && followsPlace) || startsAlike || isNumbered || isHeaded;
}

/** Where each call is one line, a line that starts with some trouble is another, even if its place is not found. */
function isLikeACall(piece: FilePage, before: FilePage, lines: Line[], isLog?: boolean): boolean {
  const [first, earlier] = [lines[piece.start], lines[before.start]];
  const where = before.reading?.page.where;
  const isUnplacedCall =
    before.isLikeACall || (isLog && before.end - before.start === 1 && earlier.text.split(' ').length > 2);
  const isOneLine =
    where === undefined
      ? isUnplacedCall
      : earlier.text.indexOf(where) > 0 && findLabels(earlier.text).every(({ role }) => role !== 'location');
  const isStampedAlike = leadingStampOf(first) !== undefined && leadingStampOf(first) === leadingStampOf(earlier);
  const isPlaced = ownPlaceOf(piece.reading) !== undefined;
  const isMentioning = piece.reading?.page.where !== undefined && !isPlaced;
  return Boolean(isOneLine && leadsWithTrouble(first) && !isMentioning && (isLog || isStampedAlike || isPlaced));
}

/** Cuts a file's lines into pages by what they say. How long after one another they were written plays no part. */
export function* splitPages(lines: Line[], read: ReadText, { seen, isLog }: SplitOptions = {}): Steps<FilePage[]> {
  const pageOf = (start: number, end: number): FilePage => {
    const text = textOf(lines.slice(start, end));
    return { start, end, text, reading: readIfShort(read, text) };
  };
  const cuts = lines.length > 0 ? yield* cutsIn(lines, read, seen) : [];
  const pages: FilePage[] = [];
  for (const [i, start] of cuts.entries()) {
    yield;
    const [piece, before] = [pageOf(start, cuts[i + 1] ?? lines.length), pages.at(-1)];
    const options = { seen, isLog: isLog || pages.length > 1 };
    if (before && isLikeACall(piece, before, lines, options.isLog)) pages.push({ ...piece, isLikeACall: true });
    else if (!before || standsAlone(piece, before, lines, options)) pages.push(piece);
    else pages[pages.length - 1] = pageOf(before.start, piece.end);
  }
  return pages;
}
