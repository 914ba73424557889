import { z } from 'zod';

/** Why a place is not exactly what the text said. */
const OF_A_PLACE = [
  'name-begun',
  'other-name',
  'two-streets',
  'ignored-words',
  'other-town',
  'unknown-town',
  'same-building',
  'near-number',
  'confirmed-block',
  'far-number',
  'no-numbers',
  'whole-street',
  'mid-block',
  'at-cross-street',
  'overpass',
  'near-miss',
  'nearest-marker',
  'no-marker',
  'side-unknown',
  'sign-guessed',
  'rough-position',
  'off-map',
  'placed-by-crew',
] as const;

/** What in the rest of a page speaks against its place. */
const OF_A_PAGE = [
  'several-places',
  'two-addresses',
  'in-passing',
  'name-alone',
  'cross-streets-alone',
  'cross-streets-far',
  'cross-streets-unknown',
  'coordinates-far',
  'mutual-aid',
  'maybe-not-a-call',
  'late',
  'missed',
] as const;

/** A reason not to be sure. Code branches on its kind; `doubt-words.ts` has what the crew reads. */
export const doubtSchema = z.object({
  kind: z.enum([...OF_A_PLACE, ...OF_A_PAGE]),
  /** The words that it is about: a town, a house number, the other address. */
  about: z.string().optional(),
  /** What a page that may not be a call may be instead. */
  suggests: z.enum(['update', 'cancel', 'close', 'notice']).optional(),
  radiusM: z.number().optional(),
});
export type Doubt = z.infer<typeof doubtSchema>;
export type DoubtKind = Doubt['kind'];

export const hasDoubt = ({ doubts = [] }: { doubts?: Doubt[] }, ...kinds: DoubtKind[]): boolean =>
  doubts.some(({ kind }) => kinds.includes(kind));
