import { DIRECTION_WORDS, standardWord } from '../../shared/street-names/vocabulary';
import type { Search } from '../search';
import { COST } from '../search/candidate';
import { isFirmType, isSign, textOf, type Word } from './words';

const MAX_NAME_WORDS = 7;
const MAX_NAME_COST = 2 * COST.typo;
/** A longer reading is worth one typo for each further word that it explains. */
const WORD_WORTH = COST.typo + COST.omitted;

/** Osier Rd Ext is another road than Osier Rd. The "EXT" before a number is a telephone's. */
const OFFSHOOT = /^(?:ext|extd|extension|extended|byp|bypass|spur|connector)\b(?! \d)/i;

export interface StreetWords {
  words: Word[];
  cost: number;
}

const isDirection = ({ text }: Word) => DIRECTION_WORDS.has(standardWord(text.toLowerCase()));

function upToSign(words: Word[]): Word[] {
  const run = words.slice(0, MAX_NAME_WORDS);
  const sign = run.findIndex(isSign);
  return sign < 0 ? run : run.slice(0, sign);
}

function readingsOf(search: Search, spans: Word[][]): StreetWords[] {
  const isTravel = ({ text }: Word) => /^[nsew]b$/i.test(text);
  return spans
    .map((words) => ({ words, cost: search.streetCost(textOf(words.filter((word) => !isTravel(word)))) }))
    .filter(({ cost }) => cost <= MAX_NAME_COST);
}

const prefixesOf = (words: Word[]) => words.map((_, i) => words.slice(0, i + 1));

function best(readings: StreetWords[]): StreetWords | undefined {
  const score = ({ words, cost }: StreetWords) => cost - WORD_WORTH * words.length;
  return [...readings].sort((a, b) => score(a) - score(b)).at(0);
}

/** How many words at the start name a town of the map. */
export function townLength(search: Search, words: Word[]): number {
  return (
    prefixesOf(upToSign(words).slice(0, 3))
      .map((town) => search.towns().isOnMap(textOf(town)))
      .lastIndexOf(true) + 1
  );
}

/** How many words at the start are shaped like a street's name, on the map or not. */
export function shapedLikeStreet(words: Word[]): number {
  const run = upToSign(words).slice(0, 5);
  const type = run.findIndex((word, i) => i > 0 && isFirmType(word));
  const isProse = run.slice(0, type).some(({ text }) => /^(in|on|at|to|from|across|behind|near|blocking)$/i.test(text));
  if (isProse || type < 0) return 0;
  const isNumbered = /^h(wy|w|y|ighway)$/i.test(run[type].text) && /^\d+$/.test(run[type + 1]?.text ?? '');
  return type + (isNumbered ? 2 : 1);
}

/** The map's street that these words begin with. */
export function streetAtStart(search: Search, words: Word[]): StreetWords | undefined {
  const run = upToSign(words);
  const readings = readingsOf(search, prefixesOf(run));
  const sure = readings.filter(({ cost }) => cost < COST.guess).at(-1);
  if (!sure) return wholeName(best(readings), run);

  const rest = run.slice(sure.words.length);
  const startsAnother =
    townLength(search, rest) > 0 ||
    readingsOf(search, prefixesOf(rest)).some(({ words: name, cost }) => name.length > 1 && cost < COST.omitted);
  const isEngine = sure.cost < COST.omitted && /^e \d{1,3}$/i.test(textOf(rest.slice(0, 2)));
  if (rest.length === 0 || startsAnother || isEngine) return sure;
  // "Main St NW" is not the map's Main St SW, nor "Old Court Rd" its Old Court.
  if (isFirmType(rest[0]) || isDirection(rest[0]) || OFFSHOOT.test(textOf(rest.slice(0, 2)))) {
    const longer = readings.find((each) => each.words.length > sure.words.length);
    // The "CT" or "NE" before a ZIP code is a state, and a direction may belong to the word after it.
    const isAside =
      sure.cost < COST.omitted &&
      /^(?:\d{5}|of|side|end|bound|entrance|wing|sect?(?:or)?|face|corner|door|gate)$/i.test(rest[1]?.text ?? '');
    return isAside ? sure : longer;
  }
  return sure.words.slice(1).some(isFirmType) ? sure : wholeName(best(readings), run);
}

/** "Church Hill Rd" is not the map's Church Ln with two words after it. */
function wholeName(reading: StreetWords | undefined, run: Word[]): StreetWords | undefined {
  const beyond = shapedLikeStreet(run) - (reading?.words.length ?? 0);
  return beyond > 0 && beyond <= 3 ? undefined : reading;
}

/** The map's street that these words end with. */
export function streetAtEnd(search: Search, words: Word[]): StreetWords | undefined {
  const run = upToSign(words.slice(-MAX_NAME_WORDS).reverse()).reverse();
  const readings = readingsOf(
    search,
    run.map((_, i) => run.slice(i)),
  );
  return readings.find(({ cost }) => cost < COST.guess) ?? best(readings);
}
