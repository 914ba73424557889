import type { Note } from '../../shared/dispatch/page';
import type { Search } from '../search';
import { COST } from '../search/candidate';
import { readApartment } from './apartment';
import { isNarrative } from './clauses';
import type { Span } from './fields';
import { NO } from './kind-words';
import { readLocality, type PageLocality } from './locality';
import type { Mention } from './mentions';
import { readNature, type Nature } from './nature';
import { isNatureWord } from './nature-words';
import { notesLeft } from './notes';
import { shapedLikeStreet, streetAtStart } from './street-words';
import { tidy, type Unread } from './unread';
import { isRig, isSign, spanOf, splitAt, textOf, type Word } from './words';

export interface Particulars extends Nature {
  crossStreets: string[];
  unit?: string;
  responding?: string;
  notes?: string;
  /** The notes, with the words that were only guessed to be a nature, cross streets or rigs left in their places. */
  narrative: Note[];
  locality: PageLocality;
}

const MAX_CROSS_STREETS = 4;
const MAX_RUNS = 40;
const SENTENCE_WORD = /\b(?:is|be|to|from|not) $/i;

/** How many words at the start of a run are a cross street. Under its label, anything is: "Dead End", "City Line". */
function crossStreetLength(search: Search, run: Word[], labeled: boolean): number {
  if (!labeled && /^\d+$/.test(run[0].text)) return 0;
  const street = streetAtStart(search, run);
  if (street && street.cost < COST.omitted && (street.words.length > 1 || labeled || run.length === 1))
    return street.words.length;
  const shaped = shapedLikeStreet(run);
  const isProse =
    isNatureWord(run[0].text) ||
    run.some(({ text }) => /^(?:the|a|his|her|by|see|call|per|no|one|all|was|not|is)$/i.test(text));
  if (!labeled) return shaped === run.length && shaped <= 4 && !isProse ? shaped : 0;
  return shaped > 0 && textOf(run.slice(shaped)).length > 2 ? shaped : run.length;
}

function readStreetsAndRigs(search: Search, page: Unread, location?: Span) {
  const { text } = page;
  const crossStreets: string[] = [];
  const rigs: string[] = [];
  const runs = page
    .phrasesOf('cross', 'text', 'location', 'nature', 'responding')
    .filter(
      ({ role, words }) => role === 'cross' || (role !== 'responding' && location && words[0].start >= location.end),
    )
    .flatMap(({ role, words }) =>
      splitAt(words, (word) => isSign(word) || /^and$/i.test(word.text)).map((run) => ({ role, run })),
    );
  for (const { role, run } of runs.slice(0, MAX_RUNS)) {
    if (NO.test(textOf(run))) continue;
    let rest = run;
    // Two cross streets may stand with nothing between them.
    // Past the two ends of the block, a field may have run on into the notes.
    for (
      let labeled = role === 'cross' && crossStreets.length < 2;
      rest.length > 0 && crossStreets.length < MAX_CROSS_STREETS;
      labeled = false
    ) {
      const length =
        role === 'nature' && !/[,/&] *$/.test(text.slice(run[0].start - 3, run[0].start))
          ? 0
          : crossStreetLength(search, rest, labeled);
      if (length === 0) break;
      crossStreets.push(page.takeName(spanOf(rest.slice(0, length))));
      rest = rest.slice(length);
    }
    const last = rest.slice(rest.map(isRig).lastIndexOf(false) + 1);
    if (last.length === 0 || role === 'nature') continue;
    const isStamp = text[spanOf(last).end] === ']' && text[last[0].start - 1] !== '[';
    if (isStamp) page.take(spanOf(last));
    else if ((last.length > 1 || rest.length === 1) && !page.labeled('responding')) rigs.push(page.take(spanOf(last)));
  }
  return { crossStreets, responding: page.labeled('responding')?.text ?? (rigs.join(' ') || undefined) };
}

/** Sorts out all of a page but its location. Whatever has no better place goes to the notes, so nothing is dropped. */
export function readParticulars(search: Search, page: Unread, location?: Span & Partial<Mention>): Particulars {
  if (location) page.take(location);
  const hasDoor = (unit: string) =>
    search.find(`${location?.query ?? ''} #${unit}`, { finished: true }).results.at(0)?.isAtUnit === true;
  const startsTown = (at: number) => {
    const words = page.left
      .slice(at, at + 40)
      .trim()
      .split(/[\s,]+/)
      .slice(0, 3);
    return words.some((_, i) => search.towns().isKnown(words.slice(0, i + 1).join(' ')));
  };
  const isHouse =
    location && (location.query === undefined || location.street !== undefined || !/[&]/.test(location.query));
  const { unit = location?.door, end = location?.end } = readApartment(page, isHouse ? location : undefined, {
    hasDoor,
    startsTown,
  });
  const locality = readLocality(search, page, end);
  // A sentence that names the place would say something else without it.
  const isInSentence = location && SENTENCE_WORD.test(page.text.slice(0, location.start).slice(-12));
  const isNoted =
    location && (location.cue === 'disowned' || location.cue === 'beside' || isNarrative(page.fields, location.start));
  if (location && (isInSentence || isNoted)) page.keep(location);
  const narrative = notesLeft(page, { asNews: true });
  if (location && !isNoted) page.take(location);
  const streetsAndRigs = readStreetsAndRigs(search, page, location);
  const nature = readNature(page, location, (name) => {
    const found = search.find(name, { finished: true, limit: 1 }).results.at(0);
    return found?.kind === 'place' && found.match === 'exact';
  });
  const rigs = page
    .phrasesOf('text')
    .find(({ words }) => words.every((word) => isRig(word) || isSign(word)) && words.some(isRig));
  if (rigs) streetsAndRigs.responding ??= tidy(page.take(spanOf(rigs.words)));
  const notes = notesLeft(page).map(({ text }) => text);
  return { ...nature, ...streetsAndRigs, unit, locality, narrative, notes: notes.join('; ') || undefined };
}
