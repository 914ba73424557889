import { M_PER_DEGREE, RADIANS } from '../../../shared/geometry';
import { isPublicRoad, type RoadAttributes } from '../../../shared/road';
import { E7, isForward, NONE, reverseOf, segmentOf, type RoadGraph } from '../graph';
import { boxOfPoints } from '../shapes';
import { buildIndex } from '../spatial-index';

export type Segments = Pick<
  RoadGraph,
  | 'edgeHead'
  | 'segmentLengthM'
  | 'segmentAttributes'
  | 'segmentLabel'
  | 'segmentFirstPoint'
  | 'pointLonE7'
  | 'pointLatE7'
  | 'attributes'
  | 'labels'
>;
type Adjacency = Pick<RoadGraph, 'nodeFirstEdge' | 'nodeEdges'>;

/** Far enough to see past a kink drawn at a junction, and near enough not to follow the road round a bend. */
const BEARING_REACH_M = 15;

function adjacencyOf({ edgeHead }: Segments, nodeCount: number): Adjacency {
  const nodeFirstEdge = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < edgeHead.length; edge++) nodeFirstEdge[edgeHead[edge] + 1]++;
  for (let node = 0; node < nodeCount; node++) nodeFirstEdge[node + 1] += nodeFirstEdge[node];
  const nodeEdges = new Uint32Array(edgeHead.length);
  const filled = nodeFirstEdge.slice();
  for (let edge = 0; edge < edgeHead.length; edge++) nodeEdges[filled[edgeHead[reverseOf(edge)]]++] = edge;
  return { nodeFirstEdge, nodeEdges };
}

/** A road of a later rank never ends the link of an earlier one. */
function linkRank(road: RoadAttributes): number {
  if (isPublicRoad(road)) return 0;
  return road.roadClass === 'driveway' || road.roadClass === 'parkingAisle' ? 2 : 1;
}

function chainLinks(
  segments: Segments,
  { nodeFirstEdge, nodeEdges }: Adjacency,
  nodeIsJunction: Uint8Array,
): Int32Array {
  const ranks = segments.attributes.map(linkRank);
  const edgeNext = new Int32Array(nodeEdges.length).fill(NONE);
  for (let node = 0; node < nodeIsJunction.length; node++) {
    let bestRank = Infinity;
    let count = 0;
    let first = NONE;
    let last = NONE;
    for (let i = nodeFirstEdge[node]; i < nodeFirstEdge[node + 1]; i++) {
      const rank = ranks[segments.segmentAttributes[segmentOf(nodeEdges[i])]];
      if (rank > bestRank) continue;
      if (rank < bestRank) {
        bestRank = rank;
        count = 0;
        first = nodeEdges[i];
      }
      last = nodeEdges[i];
      count++;
    }
    if (bestRank === 0 && count > 2) nodeIsJunction[node] = 1;
    if (count !== 2 || nodeIsJunction[node]) continue;
    edgeNext[reverseOf(first)] = last;
    edgeNext[reverseOf(last)] = first;
  }
  return edgeNext;
}

function linkEndsOf({ edgeHead }: Segments, edgeNext: Int32Array): Uint32Array {
  // An edge of a ring that has no junction is never reached below, and keeps its own head.
  const edgeLinkEnd = edgeHead.slice();
  for (let last = 0; last < edgeNext.length; last++) {
    if (edgeNext[last] !== NONE) continue;
    for (let back = reverseOf(last); back !== NONE; back = edgeNext[back])
      edgeLinkEnd[reverseOf(back)] = edgeHead[last];
  }
  return edgeLinkEnd;
}

function leavingBearingDeg(
  { segmentFirstPoint, pointLonE7, pointLatE7 }: Segments,
  edgeNext: Int32Array,
  first: number,
) {
  const northScale = M_PER_DEGREE / E7;
  const eastScale = northScale * Math.cos((pointLatE7[segmentFirstPoint[segmentOf(first)]] / E7) * RADIANS);
  let eastM = 0;
  let northM = 0;
  let leftM = BEARING_REACH_M;
  let edge = first;
  do {
    const low = segmentFirstPoint[segmentOf(edge)];
    const high = segmentFirstPoint[segmentOf(edge) + 1] - 1;
    const step = isForward(edge) ? 1 : -1;
    for (let point = step > 0 ? low : high, pieces = high - low; pieces > 0 && leftM > 0; point += step, pieces--) {
      const pieceEastM = (pointLonE7[point + step] - pointLonE7[point]) * eastScale;
      const pieceNorthM = (pointLatE7[point + step] - pointLatE7[point]) * northScale;
      const pieceM = Math.sqrt(pieceEastM * pieceEastM + pieceNorthM * pieceNorthM);
      const share = pieceM > leftM ? leftM / pieceM : 1;
      eastM += pieceEastM * share;
      northM += pieceNorthM * share;
      leftM -= pieceM;
    }
    edge = edgeNext[edge];
  } while (leftM > 0 && edge !== NONE && edge !== first);
  return Math.round(Math.atan2(eastM, northM) / RADIANS + 360) % 360;
}

function componentsOf({ edgeHead, segmentLengthM }: Segments, { nodeFirstEdge, nodeEdges }: Adjacency) {
  const nodeComponent = new Int32Array(nodeFirstEdge.length - 1).fill(NONE);
  let count = 0;
  for (let seed = 0; seed < nodeComponent.length; seed++) {
    if (nodeComponent[seed] !== NONE) continue;
    nodeComponent[seed] = count;
    const open = [seed];
    for (let node = open.pop(); node !== undefined; node = open.pop()) {
      for (let i = nodeFirstEdge[node]; i < nodeFirstEdge[node + 1]; i++) {
        const next = edgeHead[nodeEdges[i]];
        if (nodeComponent[next] !== NONE) continue;
        nodeComponent[next] = count;
        open.push(next);
      }
    }
    count++;
  }
  const segmentComponent = new Uint32Array(segmentLengthM.length).map(
    (_, segment) => nodeComponent[edgeHead[2 * segment]],
  );
  const componentLengthM = new Float64Array(count);
  segmentComponent.forEach((component, segment) => (componentLengthM[component] += segmentLengthM[segment]));
  return { segmentComponent, componentLengthM };
}

/**
 * Everything that follows from how the segments join. `statedJunctions` has one entry for each node: 1 where a link
 * must end whatever meets there.
 */
export function topologyOf(segments: Segments, statedJunctions: Uint8Array) {
  const adjacency = adjacencyOf(segments, statedJunctions.length);
  const nodeIsJunction = statedJunctions.slice();
  const edgeNext = chainLinks(segments, adjacency, nodeIsJunction);
  const { pointLonE7, pointLatE7, segmentFirstPoint, segmentLengthM } = segments;
  return {
    ...adjacency,
    ...componentsOf(segments, adjacency),
    nodeIsJunction,
    edgeNext,
    edgeLinkEnd: linkEndsOf(segments, edgeNext),
    edgeBearingDeg: new Uint16Array(edgeNext.length).map((_, edge) => leavingBearingDeg(segments, edgeNext, edge)),
    segmentIndex: buildIndex(segmentLengthM.length, (segment) =>
      boxOfPoints(pointLonE7, pointLatE7, segmentFirstPoint[segment], segmentFirstPoint[segment + 1]),
    ),
  };
}
