import type { Doubt, DoubtKind } from './doubt';
import { startsNothing, type PageReading } from './page';

export type Action = 'route' | 'ask' | 'none';

/** These leave the rig in sight of the call, so they are shown and not asked about. */
const HARMLESS: DoubtKind[] = [
  'same-building',
  'confirmed-block',
  'mid-block',
  'at-cross-street',
  'near-miss',
  'nearest-marker',
  'sign-guessed',
];

/** The doubts that a person must settle. */
export const doubtsToAsk = (doubts: Doubt[]): Doubt[] => doubts.filter(({ kind }) => !HARMLESS.includes(kind));

/** What an idle cab does with a page. Nothing else turns doubts into a decision. */
export function actionFor({ page, places, doubts }: Pick<PageReading, 'page' | 'places' | 'doubts'>): Action {
  const { kind = 'call' } = page;
  if (places.length === 0 || startsNothing({ page })) return 'none';
  // An update that finds the cab idle may be about a call that this rig was never sent to, or has cleared.
  return kind === 'call' && places.length === 1 && doubtsToAsk(doubts).length === 0 ? 'route' : 'ask';
}
