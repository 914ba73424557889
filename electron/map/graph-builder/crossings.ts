import { distanceM, turnDeg } from '../../../shared/geometry';
import { isSignal } from '../controls';
import {
  alongLink,
  arrivalBearingDeg,
  attributesOf,
  edgesFrom,
  isAgainstOneWay,
  nodeCount,
  nodeLocation,
  NONE,
  reverseOf,
  segmentOf,
  tailOf,
  turnBetweenDeg,
  type RoadGraph,
} from '../graph';

const MEDIAN_REACH_M = 45;
const SIGNAL_REACH_M = 40;
const SLIP_LANE_REACH_M = 60;
/** Keeps a row of close signals from growing into one crossing. */
const MAX_SPAN_M = 80;
const ACROSS_DEG = 25;
const OPPOSITE_DEG = 135;
const U_TURN_DEG = 150;
const MAX_INNER_EDGES = 6;

/** The driving directions of the carriageways that this edge leaves at an angle. */
function carriagewaysAcross(graph: RoadGraph, edge: number): number[] {
  const headingsDeg: number[] = [];
  for (const other of edgesFrom(graph, tailOf(graph, edge))) {
    if (!attributesOf(graph, segmentOf(other)).divided) continue;
    const angleDeg = Math.abs(turnDeg(graph.edgeBearingDeg[edge], graph.edgeBearingDeg[other]));
    if (angleDeg < ACROSS_DEG || angleDeg > 180 - ACROSS_DEG) continue;
    headingsDeg.push(graph.edgeBearingDeg[other] + (isAgainstOneWay(graph, other) ? 180 : 0));
  }
  return headingsDeg;
}

/** The edges of a short link from one carriageway to the opposite one. */
function medianGap(graph: RoadGraph, first: number): number[] | undefined {
  if (attributesOf(graph, segmentOf(first)).roundabout) return undefined;
  const near = carriagewaysAcross(graph, first);
  if (near.length === 0) return undefined;
  const edges = [...alongLink(graph, first, MEDIAN_REACH_M)].map(([edge]) => edge);
  const last = edges.at(-1);
  if (last === undefined || graph.edgeNext[last] !== NONE) return undefined;
  const far = carriagewaysAcross(graph, reverseOf(last));
  return near.some((a) => far.some((b) => Math.abs(turnDeg(a, b)) >= OPPOSITE_DEG)) ? edges : undefined;
}

/** Where one slip lane ends and the next begins. Left out of its signal, it would be a free way round it. */
function joinsSlipLanes(graph: RoadGraph, node: number): boolean {
  const slips = [...edgesFrom(graph, node)].filter((edge) => attributesOf(graph, segmentOf(edge)).ramp);
  const arriving = slips.filter((edge) => isAgainstOneWay(graph, edge));
  return graph.nodeIsJunction[node] === 1 && arriving.length > 0 && slips.length > arriving.length;
}

/** The edges from one signal to another so near that they work as one. */
function signalGap(graph: RoadGraph, first: number): number[] | undefined {
  if (!isSignal(graph.nodeControl[tailOf(graph, first)])) return undefined;
  const edges: number[] = [];
  for (const [edge, awayM] of alongLink(graph, first, SLIP_LANE_REACH_M)) {
    edges.push(edge);
    const node = graph.edgeHead[edge];
    if (isSignal(graph.nodeControl[node]) ? awayM <= SIGNAL_REACH_M : joinsSlipLanes(graph, node)) return edges;
  }
  return undefined;
}

/** Fills in nodeCrossing and segmentInCrossing. */
export function groupCrossings(graph: RoadGraph): void {
  const members = new Map<number, number[]>();
  const membersOf = (node: number) => members.get(graph.nodeCrossing[node]) ?? [node];
  const join = (edges: number[]) => {
    const ends = [tailOf(graph, edges[0]), ...edges.map((edge) => graph.edgeHead[edge])];
    if (ends.some((node) => node in graph.junctionNames)) return;
    const nodes = [...new Set(ends.flatMap(membersOf))];
    const locations = nodes.map((node) => nodeLocation(graph, node));
    if (locations.some((a) => locations.some((b) => distanceM(a, b) > MAX_SPAN_M))) return;
    const leader = nodes.find((node) => graph.nodeIsJunction[node]) ?? nodes[0];
    members.set(leader, nodes);
    for (const node of nodes) graph.nodeCrossing[node] = leader;
    for (const edge of edges) graph.segmentInCrossing[segmentOf(edge)] = 1;
  };
  for (const findGap of [medianGap, signalGap]) {
    for (let node = 0; node < nodeCount(graph); node++) {
      for (let i = graph.nodeFirstEdge[node]; i < graph.nodeFirstEdge[node + 1]; i++) {
        const edges = graph.segmentInCrossing[segmentOf(graph.nodeEdges[i])]
          ? undefined
          : findGap(graph, graph.nodeEdges[i]);
        if (edges) join(edges);
      }
    }
  }
}

/** Two lefts round the nose of a median are a U-turn, which no single pair of edges shows. */
export function findCrossingUTurns(graph: RoadGraph): number[][] {
  const uTurns: number[][] = [];
  const isInner = (edge: number) => graph.segmentInCrossing[segmentOf(edge)] === 1;
  const extend = (edges: number[], turnedDeg: number) => {
    const last = edges[edges.length - 1];
    for (const next of edgesFrom(graph, graph.edgeHead[last])) {
      // A lap of the crossing must not be a cheap way to make one.
      if (isInner(next) && edges.includes(next)) uTurns.push([...edges, next]);
      if (isAgainstOneWay(graph, next) || edges.some((edge) => segmentOf(edge) === segmentOf(next))) continue;
      if (!isInner(next) && edges.length === 1) continue;
      const totalDeg = turnedDeg + turnBetweenDeg(graph, last, next);
      if (!isInner(next)) {
        const netDeg = turnDeg(arrivalBearingDeg(graph, edges[0]), graph.edgeBearingDeg[next]);
        if (Math.abs(netDeg) >= U_TURN_DEG && Math.abs(totalDeg) >= 90) uTurns.push([...edges, next]);
      } else if (edges.length <= MAX_INNER_EDGES) extend([...edges, next], totalDeg);
    }
  };
  const entered = new Set<number>();
  for (let edge = 0; edge < graph.edgeHead.length; edge++) if (isInner(edge)) entered.add(graph.edgeHead[edge]);
  for (const node of entered) {
    for (const leaving of edgesFrom(graph, node)) {
      if (!isInner(leaving) && !isAgainstOneWay(graph, reverseOf(leaving))) extend([reverseOf(leaving)], 0);
    }
  }
  return uTurns;
}
