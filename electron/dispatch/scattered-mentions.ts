import type { Search } from '../search';
import { streetInFull, type Mention } from './mentions';
import { equalFits } from './settle';
import type { Phrase } from './words';

const MAX_STREETS = 4;
const MAX_GAP_CHARACTERS = 40;
/** All that may stand between the two streets of a corner, besides a town. */
const FILLER = /\([^()]*\)|\b(?:just|north|south|east|west|of|at|and|near|by|[a-z]{1,2}|\d+)\b|[^\p{L}]/giu;

/** A corner or an address whose parts are in fields of their own: "Osier Rd | Tansy Trl", "12;Osier Rd". */
export function scatteredMention(search: Search, text: string, phrases: Phrase[]): Mention | undefined {
  const streets: Mention[] = [];
  for (const phrase of phrases) {
    for (let at = 0; at < phrase.words.length && streets.length < MAX_STREETS; at++) {
      const street = phrase.words[at].start >= (streets.at(-1)?.end ?? 0) && streetInFull(search, phrase, at);
      if (street) streets.push(street);
    }
  }
  const [first, second] = streets;
  if (!first) return undefined;

  const gap = text.slice(first.end, second?.start);
  const town = gap.replace(FILLER, ' ').trim().replace(/ +/g, ' ');
  if (second && gap.length <= MAX_GAP_CHARACTERS && (town === '' || search.towns().isKnown(town))) {
    const query = `${first.query} & ${second.query}`;
    if (equalFits(search, query).at(0)?.kind === 'intersection')
      return { role: first.role, start: first.start, end: second.end, query, weak: false };
  }
  const [lead, number] =
    /(?<![\w.-])(\d{1,6})[\s;|.,*~^/-]{1,4}$/.exec(text.slice(Math.max(0, first.start - 12), first.start)) ?? [];
  const query = `${number} ${first.query}`;
  const match = lead && equalFits(search, query).at(0)?.match;
  if (!lead || !match || match === 'approximate') return undefined;
  // A box or a station has a short number too.
  return { ...first, start: first.start - lead.length, query, weak: match !== 'exact' || number.length < 3 };
}
