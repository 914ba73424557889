import FlatQueue from 'flatqueue';
import { isForward, nodeCount, reverseOf, segmentOf, tailOf, type RoadGraph } from '../map/graph';
import { obeysOneWay } from './road-rules';
import type { EdgePoint, Estimate } from './search';

const LANDMARK_COUNT = 16;
/** For each node: its weight from each landmark, then its weight to each. */
const STRIDE = 2 * LANDMARK_COUNT;
/** Covers the rounding of two 32-bit weights, as a share of the largest. */
const ROUNDING = 2 ** -22;

/** Weights that no real search undercuts: no turn costs, limits, closures or restrictions. */
export interface Floor {
  /** By attributes record. */
  perMetre: Float64Array;
  /** By control. */
  controlDelay: Float64Array;
}

/**
 * Least weights to and from a few far-flung nodes. By the triangle inequality they bound the weight between any two
 * nodes (the ALT method). Plain data, so that a worker can build it.
 */
export interface Landmarks {
  floor: Floor;
  weights: Float32Array;
  largestWeight: number;
}

const OUTLINE = [
  'nodeFirstEdge',
  'nodeEdges',
  'nodeIsJunction',
  'edgeHead',
  'edgeControl',
  'segmentLengthM',
  'segmentAttributes',
  'segmentComponent',
  'componentLengthM',
  'attributes',
] as const;
export type GraphOutline = Pick<RoadGraph, (typeof OUTLINE)[number]>;

/** Copies of the arrays that building needs. Sending a view to a worker would send the whole pack behind it. */
export function outlineOf(graph: RoadGraph): GraphOutline {
  return Object.fromEntries(OUTLINE.map((name) => [name, graph[name].slice()])) as GraphOutline;
}

/** The number of nodes that building takes off a queue. */
export const buildEffort = (graph: RoadGraph): number => STRIDE * nodeCount(graph);

function edgeWeightsOf(graph: GraphOutline, { perMetre, controlDelay }: Floor): Float64Array {
  return new Float64Array(graph.edgeHead.length).map((_, edge) => {
    const id = graph.segmentAttributes[segmentOf(edge)];
    if (!obeysOneWay(graph.attributes[id], isForward(edge), true)) return Infinity;
    return graph.segmentLengthM[segmentOf(edge)] * perMetre[id] + controlDelay[graph.edgeControl[edge]];
  });
}

function spread(graph: GraphOutline, edgeWeights: Float64Array, source: number, backward: boolean): Float64Array {
  const { nodeFirstEdge, nodeEdges, edgeHead } = graph;
  const weights = new Float64Array(graph.nodeIsJunction.length).fill(Infinity);
  const queue = new FlatQueue<number>();
  weights[source] = 0;
  queue.push(source, 0);
  while (queue.length > 0) {
    const reached = queue.peekValue() as number;
    const node = queue.pop() as number;
    if (reached > weights[node]) continue;
    for (let i = nodeFirstEdge[node]; i < nodeFirstEdge[node + 1]; i++) {
      const next = edgeHead[nodeEdges[i]];
      const weight = reached + edgeWeights[backward ? reverseOf(nodeEdges[i]) : nodeEdges[i]];
      if (weight >= weights[next]) continue;
      weights[next] = weight;
      if (nodeFirstEdge[next + 1] - nodeFirstEdge[next] > 1) queue.push(next, weight);
    }
  }
  return weights;
}

/** A node on a two-way road in the largest part of the network. */
function mainNode(graph: GraphOutline): number {
  const main = graph.componentLengthM.indexOf(graph.componentLengthM.reduce((a, b) => Math.max(a, b)));
  const segment = graph.segmentComponent.findIndex(
    (component, each) => component === main && !graph.attributes[graph.segmentAttributes[each]].oneWay,
  );
  return graph.edgeHead[2 * Math.max(0, segment)];
}

/** Each landmark is the junction whose round trip from those chosen so far is longest. */
export function buildLandmarks(graph: GraphOutline, floor: Floor): Landmarks {
  const edgeWeights = edgeWeightsOf(graph, floor);
  // Shared memory comes back from a worker without a copy.
  const weights = new Float32Array(new SharedArrayBuffer(graph.nodeIsJunction.length * STRIDE * 4));
  const remoteness = new Float64Array(graph.nodeIsJunction.length).fill(Infinity);
  let largestWeight = 0;
  let source = mainNode(graph);
  // The first round only finds a far junction to begin from.
  for (let landmark = -1; landmark < LANDMARK_COUNT; landmark++) {
    const from = spread(graph, edgeWeights, source, false);
    const to = spread(graph, edgeWeights, source, true);
    let farthest = -1;
    for (let node = 0; node < remoteness.length; node++) {
      const roundTrip = from[node] + to[node];
      remoteness[node] = landmark <= 0 ? roundTrip : Math.min(remoteness[node], roundTrip);
      if (roundTrip < Infinity && graph.nodeIsJunction[node] && remoteness[node] > farthest) {
        farthest = remoteness[node];
        source = node;
      }
      if (landmark < 0) continue;
      weights[node * STRIDE + landmark] = from[node];
      weights[node * STRIDE + LANDMARK_COUNT + landmark] = to[node];
      if (from[node] < Infinity) largestWeight = Math.max(largestWeight, from[node]);
      if (to[node] < Infinity) largestWeight = Math.max(largestWeight, to[node]);
    }
  }
  return { floor, weights, largestWeight };
}

/** The most that landmarks built on one floor may be multiplied by, and still lie under another. */
export function scaleBetween(built: Floor, wanted: Floor): number {
  let scale = Infinity;
  for (const key of ['perMetre', 'controlDelay'] as const) {
    built[key].forEach((price, i) => price > 0 && (scale = Math.min(scale, wanted[key][i] / price)));
  }
  return scale;
}

export function landmarkEstimate(
  graph: RoadGraph,
  landmarks: Landmarks,
  scale: number,
  targets: EdgePoint[],
): Estimate {
  const { weights, floor } = landmarks;
  const { edgeHead, edgeControl } = graph;
  const fromLandmark = new Float64Array(LANDMARK_COUNT).fill(Infinity);
  const toLandmark = new Float64Array(LANDMARK_COUNT).fill(-Infinity);
  for (const { edge, fraction } of targets) {
    const segment = segmentOf(edge);
    const along = graph.segmentLengthM[segment] * floor.perMetre[graph.segmentAttributes[segment]] * fraction;
    const row = tailOf(graph, edge) * STRIDE;
    for (let i = 0; i < LANDMARK_COUNT; i++) {
      fromLandmark[i] = Math.min(fromLandmark[i], weights[row + i] + along);
      toLandmark[i] = Math.max(toLandmark[i], weights[row + LANDMARK_COUNT + i] - along);
    }
  }
  const slack = landmarks.largestWeight * ROUNDING;
  const { controlDelay } = floor;
  return (edge) => {
    const row = edgeHead[edge] * STRIDE;
    let bound = slack;
    // Infinity less Infinity is NaN, which fails both tests, as a landmark that says nothing should.
    for (let i = 0; i < LANDMARK_COUNT; i++) {
      const ahead = fromLandmark[i] - weights[row + i];
      const behind = weights[row + LANDMARK_COUNT + i] - toLandmark[i];
      if (ahead > bound) bound = ahead;
      if (behind > bound) bound = behind;
    }
    return (bound - slack + controlDelay[edgeControl[edge]]) * scale;
  };
}
