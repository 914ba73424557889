import { STATE_CODES } from '../../shared/street-names/vocabulary';
import type { Search } from '../search';
import { COST } from '../search/candidate';
import { STATE_NAMES } from '../search/query/qualifiers';
import { isNatureWord, namesPlace } from './nature-words';
import { shapedLikeStreet, streetAtStart } from './street-words';
import type { Unread } from './unread';
import { isFirmType, isRig, isSign, spanOf, splitAt, textOf, type Word } from './words';

export interface PageLocality {
  town?: string;
  postcode?: string;
  /** It stands before the location with no label, so it may only name the sender. */
  mayBeSender?: boolean;
}

const MAX_TOWN_WORDS = 4;
const MAX_RUNS = 40;
/** Past this many fields after the address, another town's name is as likely a person's. */
const RUNS_AFTER_ADDRESS = 4;
/** A shorter name, such as Orange, is as often a word of the notes. */
const PLAIN_NAME_LETTERS = 7;
const KIND_OF_TOWN = /^(?:twp|township|boro|borough|county|city|village)$/i;
const ZIP = /^\d{5}(?:-\d{4})?$/;
const STATE_AND_ZIP = /^[ ,;|/\n]{0,4}(?<state>[A-Za-z]{2,14}\b)?\.?[ ,;|/]{0,3}(?<zip>\d{5}\b(?:-\d{4})?)?/;

/** Codes that are also words or street types, such as IN and CT, need a ZIP code after them. */
function isState(word = '', hasZip: boolean): boolean {
  const lower = word.toLowerCase();
  if (STATE_NAMES.has(lower)) return true;
  return (
    STATE_CODES.has(lower) &&
    (hasZip || (word === word.toUpperCase() && !/^(?:in|or|me|ok|hi|co|id|fl|al|la|ct|mi|mt|ne)$/.test(lower)))
  );
}

const prefixes = (run: Word[]) =>
  run
    .slice(0, MAX_TOWN_WORDS)
    .map((_, i) => run.slice(0, i + 1))
    .reverse();

/** A field of fixed width cuts a town's name short, and what is left may start with another's: "OWINGS MI". */
const cutShort = (search: Search, run: Word[]) =>
  prefixes(run).find((words) => words.length > 1 && search.towns().startsName(textOf(words)));

/** The town and the ZIP code: under their labels, or standing where an address has them. `addressEnd` is past its unit. */
export function readLocality(search: Search, page: Unread, addressEnd?: number): PageLocality {
  const towns = search.towns();
  const found: PageLocality = { postcode: page.labeled('postcode')?.text };
  const takeStateAndZip = (from: number, isAfterTown: boolean) => {
    const { 0: whole = '', groups: { state, zip } = {} } = STATE_AND_ZIP.exec(page.left.slice(from, from + 40)) ?? {};
    const endsField = /^ *(?:[\n;,/|\0*(-]|$)|^ {2}/.test(
      page.left.slice(from + whole.length, from + whole.length + 8),
    );
    if (
      state
        ? !isState(state, Boolean(zip)) || !(zip || (isAfterTown && (endsField || state.length === 2)))
        : !zip || !towns.isZipNearby(zip.slice(0, 5))
    )
      return;
    // "21117 Osier Rd" is another address.
    if (!state && !isAfterTown && !endsField) return;
    page.take({ start: from, end: from + whole.length });
    found.postcode ??= zip;
  };
  const take = (words: Word[]) => {
    const town = page.takeName(spanOf(words));
    found.town ??= town;
    takeStateAndZip(spanOf(words).end, true);
  };

  const [labeled] = page.phrasesOf('town');
  if (labeled) {
    const [run = []] = splitAt(labeled.words, (word) => isSign(word) || ZIP.test(word.text));
    const name = prefixes(run).find(
      (words) => towns.isKnown(textOf(words)) && !isFirmType(run[words.length] ?? { text: '' }),
    );
    const whole = run.length > 1 && isState(run.at(-1)?.text, false) ? run.slice(0, -1) : run;
    const isLonger = name && KIND_OF_TOWN.test(run[name.length]?.text ?? '');
    if (run.length > 0)
      take(
        cutShort(search, run) ?? (name ? run.slice(0, name.length + Number(isLonger)) : whole.slice(0, MAX_TOWN_WORDS)),
      );
  }
  if (addressEnd === undefined) return found;

  const runs = page
    .phrasesOf('location', 'text', 'nature', 'cross', 'other', 'apartment', 'building')
    .flatMap(({ role, words }) => splitAt(words, isSign).map((run) => ({ role, run })));
  const after = runs.flatMap(({ role, run }) => {
    const words = run.filter(({ start }) => start >= addressEnd);
    return words.length > 0 && role !== 'apartment' && role !== 'building' ? [{ role, run: words }] : [];
  });
  after.slice(0, MAX_RUNS).forEach(({ role, run: whole }, i) => {
    const street = streetAtStart(search, whole);
    const knownLength =
      street && street.cost < COST.omitted && !towns.isOnMap(textOf(street.words)) ? street.words.length : 0;
    const streetLength = knownLength || shapedLikeStreet(whole);
    const lead = /^(?:in|(?:city|town|village|borough) of)\b/i.exec(textOf(whole))?.[0].split(' ').length ?? 0;
    const gap = page.left.slice(addressEnd, whole[0].start);
    const isNext = i === 0 && /^[\0\s,;|/(*:-]{0,12}$/.test(gap);
    // A town may stand before a cross street as well as after one.
    for (const run of streetLength > 0
      ? [whole.slice(streetLength), ...(isNext && !knownLength ? [whole] : [])]
      : [whole.slice(lead)]) {
      if (run.length === 0 || (role === 'cross' && streetLength === 0 && !towns.isOnMap(textOf(run)))) continue;
      const name = townAtStart(search, run, page.left, {
        isNext: isNext && run[0] === whole[lead],
        isClose: i < RUNS_AFTER_ADDRESS && role !== 'other',
        isSetOff: role === 'location' && gap.includes(','),
      });
      if (
        name &&
        page.left[name[0].start] !== '\0' &&
        (run !== whole ||
          streetLength === 0 ||
          (streetAtStart(search, run.slice(name.length))?.cost ?? Infinity) < COST.omitted)
      )
        return take(name);
    }
  });
  if (!found.town) takeStateAndZip(addressEnd, false);
  const inSentence = runs
    .flatMap(({ run }) =>
      run.flatMap((word, i) => (word.start < addressEnd && /^in$/i.test(word.text) ? prefixes(run.slice(i + 1)) : [])),
    )
    .find((words) => towns.isKnown(textOf(words)) && !isNatureWord(textOf(words)));
  if (inSentence) found.town ??= textOf(inSentence);
  const before = runs.find(
    ({ role, run }) =>
      role === 'text' && run[0].start < addressEnd && towns.isKnown(textOf(run)) && !isNatureWord(textOf(run)),
  );
  if (found.town || !before) return found;
  return { ...found, town: page.takeName(spanOf(before.run)), mayBeSender: true };
}

interface Position {
  /** Straight after the address. */
  isNext: boolean;
  isClose: boolean;
  /** After a comma, in the address's own field. */
  isSetOff: boolean;
}

function townAtStart(
  search: Search,
  run: Word[],
  text: string,
  { isNext, isClose, isSetOff }: Position,
): Word[] | undefined {
  const towns = search.towns();
  const isNamelike = (words: Word[]) =>
    words.every((word, i) => /^[\p{L}'’.]+$/u.test(word.text) && (i === 0 || !isFirmType(word)));
  const hasState = (words: Word[]) => {
    const { state, zip } = STATE_AND_ZIP.exec(text.slice(spanOf(words).end, spanOf(words).end + 40))?.groups ?? {};
    return isState(state, Boolean(zip)) && (zip !== undefined || run.length <= words.length + 1);
  };
  const endsName = (words: Word[]) => {
    const rest = run.slice(words.length);
    if (rest.every((word) => isRig(word) || /^(?:\w\w|\d+)$/.test(word.text)))
      return !rest.some(isFirmType) || hasState(words);
    // "Madison House" is no town, but the page may run straight on into its nature or its cross streets.
    const next = rest[0];
    const isApart = next.start - spanOf(words).end > 1;
    const runsOn =
      isApart || isNatureWord(next.text) || /\d/.test(next.text) || shapedLikeStreet(rest) > 0 || hasState(words);
    return (
      isNext &&
      !isFirmType(next) &&
      (runsOn ||
        (textOf(words).length >= PLAIN_NAME_LETTERS && !namesPlace(textOf(rest.slice(0, 3)))) ||
        towns.isOnMap(textOf(words)))
    );
  };
  const names = prefixes(run).filter(isNamelike);
  const county = names.find((words) => words.length > 1 && /^(?:county|parish)$/i.test(words[words.length - 1].text));
  if (county && isNext && !isNatureWord(textOf(county))) return county;
  const isPersons = (words: Word[]) => /^, ?\p{L}{3}/u.test(text.slice(spanOf(words).end, spanOf(words).end + 5));
  const known =
    (isClose && cutShort(search, run)) ||
    names.find((words) => {
      const name = textOf(words);
      return (towns.isOnMap(name) || (isClose && towns.isKnown(name) && !isNatureWord(name))) && endsName(words);
    });
  if (known || !isClose) return known;
  return [...names].reverse().find((words) => {
    const name = textOf(words);
    if (isNatureWord(name)) return false;
    if (words.length > 1 && KIND_OF_TOWN.test(words[words.length - 1].text))
      return isNext || words.length === run.length;
    if (hasState(words)) return isNext || words.length >= run.length - 2;
    return (
      isNext &&
      ((isSetOff && words.length === run.length && !namesPlace(name)) ||
        // Thousands of plain words name a post office somewhere, so a far one must not run on into other words.
        (towns.isAnywhere(name) && run.slice(words.length).every(isRig) && !isPersons(words)))
    );
  });
}
