import { bearingDeg, lineLengthM, pointAlong, turnDeg } from '../../shared/geometry';
import { edgeLine, NONE, reverseOf, type RoadGraph } from '../map/graph';

/** About what a driver takes in at a junction. Nearer, the mapper's kinks rule; farther, the road's own bends do. */
const SIGHT_M = 20;
const MAX_EDGES_IN_SIGHT = 8;

/** The heading of a road as seen from the edge's tail, looking past any splits in the data. */
export function headingOutDeg(graph: RoadGraph, edge: number): number {
  const line = edgeLine(graph, edge);
  let next = graph.edgeNext[edge];
  for (let count = 0; count < MAX_EDGES_IN_SIGHT && next !== NONE && lineLengthM(line) < SIGHT_M; count++) {
    line.push(...edgeLine(graph, next));
    next = graph.edgeNext[next];
  }
  return bearingDeg(line[0], pointAlong(line, SIGHT_M));
}

export function headingInDeg(graph: RoadGraph, edge: number): number {
  return (headingOutDeg(graph, reverseOf(edge)) + 180) % 360;
}

/** -180 to 180, positive to the right. The edges need not meet. */
export function angleBetweenDeg(graph: RoadGraph, inEdge: number, outEdge: number): number {
  return turnDeg(headingInDeg(graph, inEdge), headingOutDeg(graph, outEdge));
}

export type Side = 'left' | 'right';
export const sideOf = (angleDeg: number): Side => (angleDeg < 0 ? 'left' : 'right');
