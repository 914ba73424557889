import { isNumber, startsWithDigit, type Token } from './tokens';
import {
  DIRECTION_WORDS,
  fullestWord,
  LEADING_TYPE_WORDS,
  PARTICLES,
  ROUTE_WORDS,
  STATE_CODES,
  TYPE_WORDS,
} from './vocabulary';

/** `route` is what stands before a route's number: "US Hwy" in "US Hwy 29". */
export type Role = 'core' | 'direction' | 'type' | 'route' | 'particle';

export interface NameWord extends Token {
  role: Role;
}

const isRouteWord = (word: Token) => ROUTE_WORDS.has(word.standard) || STATE_CODES.has(word.text);

/** Gives each word its part in the name. Some word is always the core: "South" in "South St", "E" in "Avenue E". */
export function nameWords(tokens: readonly Token[]): NameWord[] {
  const words = tokens.map(({ text, standard, gap, ordinal }): NameWord => ({
    text,
    standard,
    gap,
    ordinal,
    role: 'core',
  }));
  let [first, last] = [0, words.length - 1];
  const takeFirst = (set: Set<string>, role: Role) => {
    if (first < last && set.has(words[first].standard)) words[first++].role = role;
  };
  const takeLast = (set: Set<string>, role: Role) => {
    if (first < last && set.has(words[last].standard)) words[last--].role = role;
  };

  if (words.length !== 2 || words[0].standard !== 'ave') takeLast(DIRECTION_WORDS, 'direction');
  const beforeType = last;
  takeLast(TYPE_WORDS, 'type');
  if (last < beforeType && words[beforeType].standard === 'ext') takeLast(TYPE_WORDS, 'type');
  takeFirst(DIRECTION_WORDS, 'direction');

  const number = words.findIndex(isNumber);
  if (number > first && words.slice(first, number).every(isRouteWord)) {
    while (first < number) words[first++].role = 'route';
  } else if (last === beforeType) takeFirst(LEADING_TYPE_WORDS, 'type');

  for (let i = first; i < last; i++) if (PARTICLES.has(words[i].text)) words[i].role = 'particle';
  // "E St" and "East St" are different streets.
  if (first === last && DIRECTION_WORDS.has(words[first].standard)) words[first].standard = words[first].text;
  return words;
}

function joined(words: readonly NameWord[], role: Role): string {
  const alone = words.filter((word) => word.role === role).length === 1;
  let text = '';
  for (const word of words) {
    if (word.role === role)
      text += (/\d$/.test(text) ? ' ' : '') + (role === 'core' ? spelledOut(word, alone) : word.standard);
  }
  return text;
}

/** "US Hwy 29" is "US 29". */
const routeSystem = (words: readonly NameWord[]) =>
  words.find((word) => word.role === 'route')?.standard.replace('hwy', 'rt') ?? '';

/** Words of the core are spelled out, so that "Mill Pond" and "Millpond" agree. A lone letter or a number is not. */
function spelledOut({ text, standard }: NameWord, alone: boolean): string {
  return (text.length === 1 && alone) || startsWithDigit(standard) ? standard : fullestWord(standard);
}

export const coreKeyOf = (words: readonly NameWord[]): string => routeSystem(words) + joined(words, 'core');

/** A lone direction counts the same before or after the name: "W Rio Rd" is "Rio Rd W". */
export function keyOf(words: readonly NameWord[]): string {
  return words.length === 0 ? '' : `${coreKeyOf(words)}|${joined(words, 'type')}|${joined(words, 'direction')}`;
}
