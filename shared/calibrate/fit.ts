import type { Weights } from '../weights';

export type ResponseWeights = Weights['response'];

/** Fewer routes than this leave too few out for a test to mean much. */
export const MIN_ROUTES_TO_JUDGE = 10;

/** Shares of the drivers' routes, by length, that the model's routes follow. */
export interface Agreement {
  before: number;
  after: number;
}

export type Verdict = 'better' | 'no-better' | 'too-few' | 'unchanged';

export interface Calibration {
  weights: ResponseWeights;
  changes: { name: keyof ResponseWeights; before: number; after: number }[];
  /** How many routes were learned from. */
  routes: number;
  /** Each route judged by a fit that did not see it. Null when there is only one. */
  heldOut: Agreement | null;
  /** On the routes that were fitted, which flatters. */
  fitted: Agreement;
  verdict: Verdict;
  /** The names of the routes that the new weights still do not choose. */
  unexplained: string[];
  skipped: { name: string; reason: string }[];
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function verdictText({ verdict, routes, fitted }: Calibration): string {
  if (verdict === 'better') return 'The fitted weights follow the drivers better, on routes left out of the fit.';
  if (verdict === 'no-better') {
    return 'The fitted weights do no better on routes left out of the fit. Keep the present ones, or record more routes.';
  }
  if (verdict === 'too-few') {
    return `Too few routes to tell whether the fitted weights are better. It takes ${MIN_ROUTES_TO_JUDGE} different trips, and 40 are advised.`;
  }
  if (routes === 0) return 'There is no route to learn from, so the weights are unchanged.';
  return fitted.before === 1
    ? 'The present weights already choose every one of these routes, so they are unchanged.'
    : 'The fit is no better than the present weights, so they are unchanged. The drivers may know something that the map does not.';
}
