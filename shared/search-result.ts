import type { DoubtKind } from './dispatch/doubt';
import { doubtWords } from './dispatch/doubt-words';
import type { SearchResult } from './place';

const BETWEEN_DETAILS = ' · ';

export function joinDetails(...details: (string | undefined)[]): string | undefined {
  return details.filter(Boolean).join(BETWEEN_DETAILS) || undefined;
}

/** These ask whether the place is the one meant, and say nothing against where it lies. */
export const OF_THE_WORDS: DoubtKind[] = [
  'name-begun',
  'other-name',
  'two-streets',
  'ignored-words',
  'other-town',
  'unknown-town',
  'name-alone',
];

/** A result once a person has read it and chosen it, which settles these doubts. */
export function asPicked(result: SearchResult, settled: DoubtKind[] = OF_THE_WORDS): SearchResult {
  const { doubts: all = [], ownMatch, ...place } = result;
  const said = all.filter(({ kind }) => settled.includes(kind)).map((doubt) => doubtWords(doubt));
  if (said.length === 0) return result;
  const doubts = all.filter(({ kind }) => !settled.includes(kind));
  const detail = joinDetails(...(place.detail ?? '').split(BETWEEN_DETAILS).filter((part) => !said.includes(part)));
  return doubts.length > 0 ? { ...result, detail, doubts } : { ...place, detail, match: ownMatch ?? place.match };
}

/** The line under a result's label: its town, then whatever else tells it apart. */
export function townAndDetail(
  { town, detail = '' }: Pick<SearchResult, 'town' | 'detail'>,
  asShown = (name: string) => name,
): string | undefined {
  return joinDetails(town && asShown(town), ...detail.split(BETWEEN_DETAILS).filter((part) => part !== town));
}
