import type { ResponseWeights } from '../../shared/calibrate/fit';
import { LAST_RESORT } from '../routing/costing';
import { DELAYS, FACTORS, weightsAt, type Bound } from './bounds';

/** The ways known for one trip, each as its amounts: those through the drivers' points, and the rest. */
export interface Choice {
  taken: number[][];
  passedOver: number[][];
}

type Pricer = (weights: ResponseWeights) => number[];

/** The chance that a route was chosen for a reason that no weight can express. It caps one route's pull. */
const ODD_ROUTE = 0.005;
/** That chance halves for a route this much dearer than the best, which leads the walk toward explaining it. */
const ODD_EXCESS = 0.02;
/** How closely drivers judge a route's weight, as a share of it, lies somewhere between these. It is fitted too. */
const [KEENEST, VAGUEST] = [0.001, 0.08];
/** Degrees of freedom of the pull toward the defaults: firm on slight evidence, and yielding to strong. */
const TAIL = 4;
/** Even the shortest trip is judged no more finely than one this long. */
const SHORT_TRIP_S = 60;
const LIKELIEST_SHARE = 1 / 3;
const SWEEPS = 900;
const WARM_UP_SWEEPS = 150;
/** A weight that has moved less than this share of its own uncertainty goes back to its default. */
const CLEAR_MOVE = 0.35;

const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Park and Miller's generator: the same routes must give the same weights. */
function seededRandom(seed = 20_160_423): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** The weights that make some difference between two ways of one trip. The routes say nothing about the others. */
function boundsInPlay(choices: Choice[], base: ResponseWeights, pricesOf: Pricer): Bound[] {
  const prices = pricesOf(base);
  return [...FACTORS, ...DELAYS].filter(({ name }) => {
    const change = pricesOf({ ...base, [name]: base[name] + 1 }).map((price, i) => price - prices[i]);
    return choices.some(({ taken, passedOver }) =>
      passedOver.some((way) => Math.abs(dot(way, change) - dot(taken[0], change)) > 1e-6),
    );
  });
}

/** Scores weights by how likely they make the drivers' choices. */
function likelihoodOf(choices: Choice[], standardPrices: number[]) {
  const ways = choices.flatMap(({ taken, passedOver }) => [...taken, ...passedOver]);
  const columns = standardPrices.map((_, column) => Float64Array.from(ways, (way) => way[column]));
  const costs = new Float64Array(ways.length);
  let priced = standardPrices.map(() => 0);
  let at = 0;
  const cheapestOfNext = (count: number) => {
    let least = Infinity;
    for (const end = at + count; at < end; at++) if (costs[at] < least) least = costs[at];
    return least;
  };
  return (prices: number[], vagueness: number): number => {
    // A step moves few prices, so only their columns are added again.
    columns.forEach((amounts, column) => {
      const change = prices[column] - priced[column];
      if (change !== 0) for (let way = 0; way < costs.length; way++) costs[way] += change * amounts[way];
    });
    priced = prices;
    at = 0;
    return choices.reduce((sum, { taken, passedOver }) => {
      const drivers = cheapestOfNext(taken.length);
      // As a share of the route's own weight, or raising every weight would pass for a better fit.
      const excess = (drivers - cheapestOfNext(passedOver.length)) / (SHORT_TRIP_S + (drivers % LAST_RESORT));
      const asOdd = ODD_ROUTE / (1 + Math.max(0, excess) / ODD_EXCESS);
      return sum + Math.log(asOdd + 1 / (1 + Math.exp(excess / vagueness)));
    }, 0);
  };
}

export interface Posterior {
  /** The middle of the weights that explain the choices, which carries over to other trips better than an edge does. */
  centre: ResponseWeights;
  /** Some of those weights, at random. */
  draws: ResponseWeights[];
}

/** A Metropolis walk over the weights, one at a time. Those not in play keep their values from `base`. */
export function samplePosterior(all: Choice[], base: ResponseWeights, pricesOf: Pricer, drawCount: number): Posterior {
  const choices = all.filter(({ passedOver }) => passedOver.length > 0);
  const bounds = boundsInPlay(choices, base, pricesOf);
  const likelihood = likelihoodOf(choices, pricesOf(base));
  const random = seededRandom();
  // The last coordinate places the drivers' vagueness between its limits, from 0 to 1.
  const point = [...bounds.map(() => 0), 1];
  const pull = () => bounds.reduce((sum, _, i) => sum + Math.log1p(point[i] ** 2 / TAIL), 0) * ((TAIL + 1) / 2);
  const score = () => {
    const place = point[bounds.length];
    if (place < 0 || place > 1) return -Infinity;
    return likelihood(pricesOf(weightsAt(base, bounds, point)), KEENEST * (VAGUEST / KEENEST) ** place) - pull();
  };

  const steps = point.map(() => 1);
  const walked: { sample: number[]; score: number }[] = [];
  let current = score();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    point.forEach((before, i) => {
      point[i] += steps[i] * (random() - random());
      const tried = score();
      const isKept = Math.log(random()) < tried - current;
      if (isKept) current = tried;
      else point[i] = before;
      if (sweep < WARM_UP_SWEEPS) steps[i] = Math.min(6, steps[i] * (isKept ? 1.15 : 0.9));
    });
    if (sweep >= WARM_UP_SWEEPS) walked.push({ sample: [...point], score: current });
  }

  const samples = walked.map(({ sample }) => sample);
  // The walk also visits weights that write some routes off, and a mean over those would explain too little.
  const likeliest = walked
    .sort((a, b) => b.score - a.score)
    .slice(0, walked.length * LIKELIEST_SHARE)
    .map(({ sample }) => sample);
  const middle = bounds.map((_, i) => {
    const average = mean(likeliest.map((sample) => sample[i]));
    const deviation = Math.sqrt(mean(likeliest.map((sample) => (sample[i] - average) ** 2)));
    return Math.abs(average) < CLEAR_MOVE * deviation ? 0 : average;
  });
  const centre = weightsAt(base, bounds, middle);
  for (const name of Object.keys(centre) as Bound['name'][]) {
    if (centre[name] !== base[name]) centre[name] = Number(centre[name].toFixed(name.endsWith('S') ? 1 : 3));
  }
  const draws = Array.from({ length: drawCount }, () => samples[Math.floor(random() * samples.length)]);
  return { centre, draws: draws.map((draw) => weightsAt(base, bounds, draw)) };
}
