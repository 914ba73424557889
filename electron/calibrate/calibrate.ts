import {
  MIN_ROUTES_TO_JUDGE,
  type Agreement,
  type Calibration,
  type ResponseWeights,
  type Verdict,
} from '../../shared/calibrate/fit';
import { TurnoutError } from '../../shared/errors';
import type { OnProgress } from '../../shared/progress';
import type { Network } from '../routing/network';
import type { Policy } from '../routing/trip';
import { Features, withResponse } from './features';
import { Lesson, type Overlap } from './lesson';
import { samplePosterior } from './posterior';
import { traceRoute, type DriversRoute } from './trace';

export const MAX_ROUTES = 1000;
const ROUNDS = 6;
const DRAWS_PER_ROUND = 4;
const FOLDS = 5;
/** A smaller gain in agreement is as likely to be luck. */
const CLEAR_GAIN = 0.005;

export interface NamedRoute extends DriversRoute {
  name: string;
}

function shareOf(overlaps: Overlap[]): number {
  const lengthM = overlaps.reduce((sum, overlap) => sum + overlap.lengthM, 0);
  return lengthM > 0 ? overlaps.reduce((sum, overlap) => sum + overlap.sharedM, 0) / lengthM : 0;
}

function verdictOf(routes: number, heldOut: Agreement | null): Verdict {
  if (!heldOut || routes < MIN_ROUTES_TO_JUDGE) return 'too-few';
  return heldOut.after >= heldOut.before + CLEAR_GAIN ? 'better' : 'no-better';
}

function lessonsFrom(network: Network, policy: Policy, features: Features, routes: NamedRoute[], onStep: () => void) {
  const lessons: Lesson[] = [];
  const skipped: Calibration['skipped'] = [];
  /** Routes of one trip share a fold, or each would be judged by a fit that had seen its twin. */
  const trips = new Map<string, Lesson[]>();
  for (const { name, ...route } of routes) {
    onStep();
    try {
      const traced = traceRoute(network, policy, route);
      if (traced.vias.length === 0) {
        skipped.push({ name, reason: 'It has no via point between its ends, so it does not say which way to go.' });
        continue;
      }
      const lesson = new Lesson(name, traced, network, features);
      const trip = [traced.snapped.start.segment, traced.snapped.end.segment].join();
      lessons.push(lesson);
      trips.set(trip, [...(trips.get(trip) ?? []), lesson]);
    } catch (error) {
      if (!(error instanceof TurnoutError)) throw error;
      skipped.push({ name, reason: error.message });
    }
  }
  return { lessons, skipped, trips: [...trips.values()] };
}

/** Fits the `response` weights to drivers' routes. The policy's own weights are the "before". */
export function calibrate(network: Network, given: Policy, routes: NamedRoute[], onProgress?: OnProgress): Calibration {
  const present = given.weights.response;
  const policy = withResponse(given, present);
  const features = new Features(network, policy);
  let done = 0;
  const advance = (stage: string, steps = 1) =>
    onProgress?.({ stage, fraction: (done += steps) / (1 + ROUNDS + FOLDS) });
  const { lessons, skipped, trips } = lessonsFrom(network, policy, features, routes, () =>
    advance('Following the routes', 1 / routes.length),
  );

  const costingBy = (weights: ResponseWeights) => network.costing(withResponse(policy, weights));
  const sample = (some: Lesson[], draws = 0) => samplePosterior(some, present, (each) => features.prices(each), draws);
  const judge = (some: Lesson[], weights: ResponseWeights) => {
    const costing = costingBy(weights);
    return some.map((lesson) => lesson.judge(costing));
  };

  const before = judge(lessons, present);
  // Each round routes by weights that the evidence so far allows, to find the ways that they would wrongly choose.
  for (let round = 0; round < ROUNDS; round++) {
    advance('Fitting the weights');
    const { centre, draws } = sample(lessons, DRAWS_PER_ROUND);
    judge(lessons, centre);
    for (const costing of draws.map(costingBy)) for (const lesson of lessons) lesson.explore(costing);
  }
  const { centre } = sample(lessons);

  const folds = trips.length > 1 ? Math.min(FOLDS, trips.length) : 0;
  const leftOut = Array.from({ length: folds }, (_, fold) => {
    advance('Testing on routes left out');
    const tested = trips.filter((_trip, i) => i % folds === fold).flat();
    return judge(tested, sample(lessons.filter((lesson) => !tested.includes(lesson))).centre);
  });
  const heldOut = folds > 0 ? { before: shareOf(before), after: shareOf(leftOut.flat()) } : null;

  const fitted = judge(lessons, centre);
  const helps = shareOf(fitted) > shareOf(before);
  const [weights, after] = helps ? [centre, fitted] : [present, before];
  return {
    weights,
    changes: (Object.keys(weights) as (keyof ResponseWeights)[])
      .filter((name) => weights[name] !== present[name])
      .map((name) => ({ name, before: present[name], after: weights[name] })),
    routes: lessons.length,
    heldOut,
    fitted: { before: shareOf(before), after: shareOf(after) },
    verdict: helps ? verdictOf(trips.length, heldOut) : 'unchanged',
    unexplained: lessons.filter((_, i) => after[i].sharedM < after[i].lengthM).map(({ name }) => name),
    skipped,
  };
}
