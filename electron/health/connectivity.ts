import { attributesOf, edgesFrom, isForward, NONE, nodeCount, segmentCount, segmentOf } from '../map/graph';
import type { RoadGraph } from '../map/graph';
import { obeysOneWay } from '../routing/road-rules';

/** Whether a responding rig may use it at all. Turn bans, gates and size limits play no part in a map's health. */
export function isOpenRoad(graph: RoadGraph, segment: number): boolean {
  const road = attributesOf(graph, segment);
  return road.access !== 'closed' || road.emergencyAccess === true;
}

export const mayDrive = (graph: RoadGraph, edge: number): boolean =>
  isOpenRoad(graph, segmentOf(edge)) && obeysOneWay(attributesOf(graph, segmentOf(edge)), isForward(edge), true);

export const endsOf = (graph: RoadGraph, segment: number): [number, number] => [
  graph.edgeHead[2 * segment + 1],
  graph.edgeHead[2 * segment],
];

export const openSegments = (graph: RoadGraph): number[] =>
  Array.from({ length: segmentCount(graph) }, (_, segment) => segment).filter((segment) => isOpenRoad(graph, segment));

/** 1 for each node that can be reached from `start` by edges that pass. */
export function reachedFrom(graph: RoadGraph, start: number, passes: (edge: number) => boolean): Uint8Array {
  const reached = new Uint8Array(nodeCount(graph));
  reached[start] = 1;
  const waiting = [start];
  for (const node of waiting) {
    for (const edge of edgesFrom(graph, node)) {
      const next = graph.edgeHead[edge];
      if (reached[next] || !passes(edge)) continue;
      reached[next] = 1;
      waiting.push(next);
    }
  }
  return reached;
}

/** Nodes in the order that a depth-first walk leaves them. It keeps its own stack, since a county is deep. */
function finishingOrder(graph: RoadGraph): number[] {
  const order: number[] = [];
  const seen = new Uint8Array(nodeCount(graph));
  const nextEdge = graph.nodeFirstEdge.slice();
  for (let root = 0; root < seen.length; root++) {
    const stack = seen[root] ? [] : [root];
    seen[root] = 1;
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      if (nextEdge[node] === graph.nodeFirstEdge[node + 1]) {
        order.push(node);
        stack.pop();
        continue;
      }
      const edge = graph.nodeEdges[nextEdge[node]++];
      if (seen[graph.edgeHead[edge]] || !mayDrive(graph, edge)) continue;
      seen[graph.edgeHead[edge]] = 1;
      stack.push(graph.edgeHead[edge]);
    }
  }
  return order;
}

/** Kosaraju's algorithm. By node: the node that stands for its strongly connected component. */
function strongComponents(graph: RoadGraph): Int32Array {
  const component = new Int32Array(nodeCount(graph)).fill(NONE);
  for (const root of finishingOrder(graph).reverse()) {
    if (component[root] !== NONE) continue;
    component[root] = root;
    const waiting = [root];
    for (const node of waiting) {
      for (const edge of edgesFrom(graph, node)) {
        if (component[graph.edgeHead[edge]] !== NONE || !mayDrive(graph, edge ^ 1)) continue;
        component[graph.edgeHead[edge]] = root;
        waiting.push(graph.edgeHead[edge]);
      }
    }
  }
  return component;
}

export interface MainNetwork {
  /** One of its nodes. */
  root: number;
  lengthM: number;
  /** Of every road that is open to a rig. */
  totalLengthM: number;
}

/** The longest network in which every place can be driven to from every other. */
export function mainNetwork(graph: RoadGraph): MainNetwork {
  const component = strongComponents(graph);
  const lengthsM = new Float64Array(component.length);
  let [root, totalLengthM] = [0, 0];
  for (const segment of openSegments(graph)) {
    const [from, to] = endsOf(graph, segment).map((node) => component[node]);
    totalLengthM += graph.segmentLengthM[segment];
    if (from !== to) continue;
    lengthsM[from] += graph.segmentLengthM[segment];
    if (lengthsM[from] > lengthsM[root]) root = from;
  }
  return { root, lengthM: lengthsM[root], totalLengthM };
}

/** The share of road length, 0 to 1, in the largest strongly connected network. */
export function connectedShare(graph: RoadGraph, { lengthM, totalLengthM } = mainNetwork(graph)): number {
  return totalLengthM > 0 ? lengthM / totalLengthM : 0;
}
