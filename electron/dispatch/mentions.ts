import { hasDoubt } from '../../shared/dispatch/doubt';
import type { SearchResult } from '../../shared/place';
import type { Search } from '../search';
import { COST } from '../search/candidate';
import type { Cue } from './cues';
import type { Role, Span } from './fields';
import { isNatureWord } from './nature-words';
import { shapedLikeStreet, streetAtEnd, streetAtStart, townLength } from './street-words';
import { isFirmType, isJoiner, isSign, spanOf, splitAt, textOf, type Phrase, type Word } from './words';

/** Words of a page that may be its location. */
export interface Mention extends Span {
  role: Role;
  /** What to search for; missing for an address whose street the map lacks. */
  query?: string;
  /** Of an address, without its number. */
  street?: string;
  /** It could be chance, as "2 STORY" is on a map with a Story Ln. */
  weak: boolean;
  /** An address with no type to its street, which any fuller one outranks. */
  bare?: boolean;
  cue?: Cue;
  /** What stands between the number and the street: "22 REAR Osier Rd". */
  door?: string;
}

const HOUSE_NUMBER = /^(?:0{0,6}[1-9]\d{0,5}(?:-?[a-z]|-\d{1,5}|½|\.5)?|[nsew]\d+(?:[nsew]\d+))$/i;
const NUMBER_TAIL = /^(?:[13]\/[24]|½|blk|block|of|[a-df-mo-rt-vx-z])$/i;
const INNER_DOOR = /^(?:(?:(?:apt|unit|lot|ste) |#)(\w{1,4})|(rear|front|upper|lower|side|bsmt)) /i;
/** The number after one of these is its own. */
const OWNS_NUMBER = /^(?:mm|exit|rt|rte|route|us|sr|i)$/i;
/** The same, except that these may also end a nature: "WATER RESCUE 12 Main St". */
const MAY_OWN_NUMBER =
  /^(?:#|inc|cfs|cad|id|no|apt|ste|suite|rm|tac|ch|zone|pri|priority|engine|eng|truck|ladder|tower|medic|ambulance|amb|rescue|squad|tanker|brush|battalion|chief|car|unit|station|sta|co|box|code|incident|call|run|room|floor|lot|age|hwy)$/i;
/** With a number that the street lacks too, a name this far off is another street. */
const WRONG = COST.wrongType;

const firstFound = (search: Search, query: string): SearchResult | undefined =>
  search.find(query, { finished: true, limit: 1 }).results.at(0);

function addressAt(search: Search, phrase: Phrase, at: number): Mention | undefined {
  const { role } = phrase;
  const isMarked = /^#\d/.test(phrase.words[at].text);
  const words = isMarked ? phrase.words.map((word) => ({ ...word, text: word.text.replace(/^#/, '') })) : phrase.words;
  const before = isMarked ? '#' : (words[at - 1]?.text ?? '');
  if (!HOUSE_NUMBER.test(words[at].text) || (OWNS_NUMBER.test(before) && !/^en$/i.test(words[at - 2]?.text ?? '')))
    return undefined;
  // A table may give the number a column of its own, but so may any other number have one.
  const standsApart = words[at + 1]?.text === ',';
  const suspect = standsApart || MAY_OWN_NUMBER.test(before);
  let afterNumber = at + (standsApart ? 2 : 1);
  while (afterNumber < at + 3 && NUMBER_TAIL.test(words[afterNumber]?.text ?? '')) afterNumber++;

  const door = INNER_DOOR.exec(textOf(words.slice(afterNumber, afterNumber + 3)));
  const afterDoor = afterNumber + (door?.[0].trim().split(' ').length ?? 0);

  // The letter of "12 B St" is the street's, and that of "12 B Main St" the number's.
  const [street] = [...new Set([at + 1, afterNumber, afterDoor])]
    .flatMap((start) => streetAtStart(search, words.slice(start)) ?? [])
    .sort((a, b) => a.cost - b.cost);
  if (street) {
    const address = words.slice(at, words.indexOf(street.words[0]) + street.words.length);
    const inner = door && street.words[0] === words[afterDoor] ? words.slice(afterNumber, afterDoor) : [];
    const query = textOf(address.filter((word) => !inner.includes(word))).replace(/^0+/, '');
    const found = firstFound(search, query);
    const hasNumber = found?.kind === 'address' && !hasDoubt(found, 'near-number', 'far-number');
    const inFull = street.cost < COST.omitted || street.words.slice(1).some(isFirmType);
    const standsAlone = role === 'location' || splitAt(words, isJoiner).some((run) => textOf(run) === textOf(address));
    const isSure = street.cost < COST.guess;
    const fits = hasNumber
      ? inFull || isSure || standsAlone
      : isSure
        ? inFull || standsAlone
        : inFull && street.cost < WRONG;
    // In "ENGINE 100 Main St & 5th Ave" the number is the engine's.
    if (suspect && cornerAt(search, { role, words }, at + address.length)) return undefined;
    if (found && fits && (hasNumber || !suspect)) {
      const weak = !(inFull || (standsAlone && hasNumber) || role === 'location');
      return {
        ...spanOf(address),
        role,
        query,
        street: textOf(street.words),
        weak,
        bare: !inFull,
        door: inner.at(-1)?.text.replace('#', ''),
      };
    }
  }
  const length = suspect ? 0 : shapedLikeStreet(words.slice(afterNumber));
  const unknown = words.slice(at, afterNumber + length);
  // In "41 418 Main St" the address starts later.
  const holdsAnother = unknown.slice(1, -2).some(({ text }) => HOUSE_NUMBER.test(text));
  return length > 0 && !holdsAnother ? { ...spanOf(unknown), role, weak: false } : undefined;
}

/** A town, or its code, may stand after each street's name: "Osier Rd, Fen Mills/Tansy Trl, Fen Mills". */
const MAX_WORDS_BEFORE_SIGN = 4;
const MAX_CODE_LETTERS = 4;

function cornerAt(search: Search, { role, words }: Phrase, at: number): Mention | undefined {
  if (at >= words.length || !isJoiner(words[at])) return undefined;
  const isBlock = /^\d+$/.test(words[at + 1]?.text ?? '');
  const after = words.slice(at + 1);
  const direct = streetAtStart(search, after);
  const second = direct ?? (isBlock ? streetAtStart(search, after.slice(1)) : undefined);
  // In "Sedge Ln, Elmstead" the town is not Elmstead Rd.
  if (!second || (/^[,/]$/.test(words[at].text) && townLength(search, after) >= second.words.length)) return undefined;
  for (let skipped = 0; skipped <= Math.min(at - 1, words[at].text === ',' ? 0 : MAX_WORDS_BEFORE_SIGN); skipped++) {
    const between = words.slice(at - skipped, at);
    if (between.some((word) => isFirmType(word) || (isJoiner(word) && word.text !== ','))) break;
    const town = textOf(between.filter(({ text }) => text !== ','));
    if (town.length > MAX_CODE_LETTERS && !isSign(words[at]) && !search.towns().isKnown(town)) continue;
    const first = streetAtEnd(search, words.slice(0, at - skipped));
    if (!first || first.cost + second.cost > 2 * COST.typo || ((skipped > 0 || !direct) && first.cost >= COST.omitted))
      continue;
    const names = [...first.words, ...second.words];
    // "1/2" and "10/4" are far more often anything else.
    if (role !== 'location' && names.every(({ text }) => /^\d+$/.test(text))) continue;
    const query = `${textOf(first.words)} & ${textOf(second.words)}`;
    const corner = firstFound(search, query);
    if (!corner || (corner.kind !== 'intersection' && corner.node === undefined)) continue;
    const isTyped = names.some(isFirmType);
    // In "FALL/Osier Rd" the nature is not a misspelled Hall St.
    const weak = [first, second].some(({ cost, words: name }) => cost >= COST.guess && !name.some(isFirmType));
    return {
      ...spanOf(names),
      role,
      query,
      weak: weak && !(isTyped && role === 'location'),
      bare: !isTyped || [first, second].some(({ words: name }) => !name.some(isFirmType) && isNatureWord(textOf(name))),
    };
  }
  return undefined;
}

/** Whether a house that the map has starts here, rather than a number and then a corner. */
export function startsAddress(search: Search, phrase?: Phrase): boolean {
  if (!phrase) return false;
  const mention = addressAt(search, { ...phrase, words: [{ text: '#', start: 0, end: 0 }, ...phrase.words] }, 1);
  return mention?.query !== undefined && !mention.bare && firstFound(search, mention.query)?.match !== 'approximate';
}

/** "I-95 NB MM 12", or the road alone where the map has no such marker. */
function markerAt(search: Search, { role, words }: Phrase, at: number): Mention | undefined {
  if (!/^(mm|mp|mile|milepost|exit)[\d.]*$/i.test(words[at].text)) return undefined;
  const number = words.slice(at, at + 3).findIndex(({ text }) => /\d/.test(text));
  if (number < 0) return undefined;
  const marker = words.slice(at, at + number + 1);
  const skip = (word?: Word) => (word && (isJoiner(word) || /^on$/i.test(word.text)) ? 1 : 0);
  const after = at + marker.length;
  const road = [
    streetAtEnd(search, words.slice(0, at - skip(words[at - 1]))),
    streetAtStart(search, words.slice(after + skip(words[after]))),
  ].find((street) => street && street.cost < COST.guess)?.words;
  const span = spanOf([...(road ?? []), ...marker].sort((a, b) => a.start - b.start));
  const query = textOf([...(road ?? []), ...marker]);
  const kind = firstFound(search, query)?.kind;
  if (kind === 'exit' || kind === 'mile-marker') return { ...span, role, query, weak: !road };
  return road && { ...span, role, query: textOf(road), street: textOf(road), weak: false };
}

/** "Osier Rd, 12", as a list sorted by street has it. */
function numberAfterStreet(search: Search, { role, words }: Phrase, at: number): Mention | undefined {
  const isLast = /^#?\d{1,6}$/.test(words[at].text) && (at + 1 === words.length || isSign(words[at + 1]));
  const street = isLast ? streetAtEnd(search, words.slice(0, words[at - 1]?.text === ',' ? at - 1 : at)) : undefined;
  if (!street || street.cost >= COST.omitted || /\d/.test(words[words.indexOf(street.words[0]) - 1]?.text ?? ''))
    return undefined;
  const query = `${words[at].text.replace('#', '')} ${textOf(street.words)}`;
  if ((firstFound(search, query)?.match ?? 'approximate') === 'approximate') return undefined;
  return {
    ...spanOf([street.words[0], words[at]]),
    role,
    query,
    street: textOf(street.words),
    weak: false,
    bare: true,
  };
}

/** Addresses, intersections, exits and mile markers, wherever they stand in a phrase. */
export function mentionsIn(search: Search, phrase: Phrase): Mention[] {
  return phrase.words.flatMap(
    (_, at) =>
      addressAt(search, phrase, at) ??
      cornerAt(search, phrase, at) ??
      markerAt(search, phrase, at) ??
      numberAfterStreet(search, phrase, at) ??
      [],
  );
}

function placeAfterAt(search: Search, { role, words }: Phrase, at: number): Mention | undefined {
  if (!/^(?:at|@)$/i.test(words[at - 1]?.text ?? '')) return undefined;
  const [run = []] = splitAt(words.slice(at), (word) => isJoiner(word) || /^for$/i.test(word.text));
  const found = run.length > 1 ? firstFound(search, textOf(run)) : undefined;
  const isNamed = found?.match === 'exact' && (found.kind === 'place' || found.kind === 'hospital');
  return isNamed ? { ...spanOf(run), role, query: textOf(run), weak: true } : undefined;
}

export function streetInFull(search: Search, { role, words }: Phrase, at: number): Mention | undefined {
  const street = shapedLikeStreet(words.slice(at)) ? streetAtStart(search, words.slice(at)) : undefined;
  if (!street || street.cost >= COST.omitted) return undefined;
  const query = textOf(street.words);
  return { ...spanOf(street.words), role, query, street: query, weak: true };
}

/** "Car fire on Osier Rd": a place or a street named in full in running text, if the page tells of an incident. */
export function nameInPassing(search: Search, phrases: Phrase[], page: string): Mention | undefined {
  if (!isNatureWord(page)) return undefined;
  return phrases
    .flatMap((phrase) =>
      phrase.words.flatMap((_, at) => placeAfterAt(search, phrase, at) ?? streetInFull(search, phrase, at) ?? []),
    )
    .at(0);
}

/** A place or a street that fills a field by itself. In running text such a name is too often chance. */
export function namesIn(search: Search, { role, words }: Phrase): Mention[] {
  const labeled = role === 'location' || role === 'place';
  return splitAt(words, ({ text }) => text === '/' || text === '@').flatMap((run): Mention[] => {
    const query = textOf(run);
    const found = (labeled || run.length > 1) && !search.towns().isKnown(query) ? firstFound(search, query) : undefined;
    const isStreet = found?.kind === 'street';
    const fits = isStreet
      ? search.streetCost(textOf(splitAt(run, isJoiner)[0])) < (role === 'location' ? WRONG : COST.omitted)
      : found && (labeled || (found.match !== 'approximate' && found.kind !== 'station'));
    // A code such as "2B" is nobody's name.
    if (!/\p{L}{3}/u.test(query) && found?.kind === 'street' && !/^(?:i|us|sr|rt)\W*\d/i.test(query)) return [];
    // An address that got here was turned down as one.
    if (!fits || (found?.kind === 'address' && HOUSE_NUMBER.test(run[0].text))) return [];
    return [
      {
        ...spanOf(run),
        role,
        query,
        street: isStreet ? query : undefined,
        weak: !labeled && found?.kind !== 'address',
      },
    ];
  });
}
