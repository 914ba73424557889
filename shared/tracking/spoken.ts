import { DIRECTION_WORDS, fullestWord, standardWord, TYPE_WORDS } from '../street-names/vocabulary';
import { formatDistance, type Units } from '../units';

const TITLES: Record<string, string | undefined> = { st: 'Saint', dr: 'Doctor' };
const ROUTE_SYSTEMS: Record<string, string | undefined> = {
  I: 'Interstate',
  US: 'U.S.',
  SR: 'State Route',
  SH: 'State Highway',
  CR: 'County Road',
  FM: 'Farm to Market',
};
const BOUNDS: Record<string, string | undefined> = {
  NB: 'northbound',
  SB: 'southbound',
  EB: 'eastbound',
  WB: 'westbound',
};
const UNIT_WORDS: Record<string, string> = { ft: 'feet', mi: 'miles', m: 'metres', km: 'kilometres' };

/** A run of capitalised words and numbers, after the sentence's first word. */
const NAME = /(?<= )[\p{Lu}\d][\p{L}\d'’.]*(?:[ -][\p{Lu}\d][\p{L}\d'’.]*)*/gu;

const standardOf = (word = '') => standardWord(word.toLowerCase().replace(/\.$/, ''));
const isNumber = (word = '') => /^\d+[A-Z]?$/.test(word);
const isAffix = (word: string) => DIRECTION_WORDS.has(standardOf(word)) || TYPE_WORDS.has(standardOf(word));

function spellWord(word: string, index: number, words: string[]): string {
  const [before, after] = [words.slice(0, index).filter((each) => !isNumber(each)), words.slice(index + 1)];
  const standard = standardOf(word);
  if (isNumber(after[0]) && /^[A-Z]{1,2}$/.test(word) && !DIRECTION_WORDS.has(standard) && !TYPE_WORDS.has(standard)) {
    return ROUTE_SYSTEMS[word] ?? [...word].join(' ');
  }
  // "St Paul St": a title comes before the name proper, a type after it.
  const startsName = before.every((each) => DIRECTION_WORDS.has(standardOf(each)));
  const hasNameAfter = after.length > 0 && !DIRECTION_WORDS.has(standardOf(after[0])) && !BOUNDS[after[0]];
  const title = /^(st|dr)\.?$/i.test(word) ? TITLES[standard] : undefined;
  if (title && hasNameAfter && (startsName || TYPE_WORDS.has(standardOf(after.at(-1))))) return title;
  // "E St" and "Avenue N" are named for letters.
  const isLettered = before.length > 0 ? before.every(isAffix) && after.length === 0 && before.length === 1 : false;
  const isOnlyName =
    startsName &&
    after.length > 0 &&
    TYPE_WORDS.has(standardOf(after[0])) &&
    after.every(isAffix) &&
    after.slice(1).every((each) => DIRECTION_WORDS.has(standardOf(each)));
  if (word.length === 1 && (isLettered || isOnlyName)) return word;
  const full = /^\d/.test(standard) ? standard : fullestWord(standard);
  const isShortened = full.length > word.replace(/\.$/, '').length && !/^\d/.test(word);
  return BOUNDS[word] ?? (isShortened ? full[0].toUpperCase() + full.slice(1) : word);
}

/** A written instruction as a voice should say it: "onto N St Paul St" is "onto North Saint Paul Street". */
export function spellOut(sentence: string): string {
  return sentence
    .replace(NAME, (name) => name.split(/[ -]/).map(spellWord).join(' '))
    .replace(/(?<=\d )(ft|mi|m|km)\b/g, (unit) => UNIT_WORDS[unit])
    .replace(/ [@&] /g, ' and ');
}

export function spokenDistance(distanceM: number, units: Units): string {
  return spellOut(formatDistance(distanceM, units).replace('.0 ', ' ')).replace(/^(1 \w+)s$/, '$1');
}
