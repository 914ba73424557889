import { distanceM, toLonLat } from '../../../shared/geometry';
import { classRank, CONTROLS, isPublicRoad, ORIGINS } from '../../../shared/road';
import { countSkipped, type ControlFact, type MapFacts } from '../../importers/facts';
import { crossingNodes, isSignal, NO_CONTROL, setCrossingControl, STOP } from '../controls';
import {
  alongLink,
  attributesOf,
  edgesFrom,
  isAgainstOneWay,
  isForward,
  nodeCount,
  nodeLocation,
  NONE,
  reverseOf,
  segmentOf,
  type RoadGraph,
} from '../graph';
import { roadsWithin } from '../nearby-roads';
import { groupCrossings } from './crossings';

/** How far before a junction its stop line may be, and how far past it a signal on the way out. */
const APPROACH_REACH_M = 50;
const EXIT_REACH_M = 25;
const SIGNAL_POINT_REACH_M = 45;
const SOURCE = ORIGINS.indexOf('source');

/** The edges on which traffic that obeys this control leaves its node. */
function edgesFacing(graph: RoadGraph, node: number, { direction }: ControlFact): number[] {
  return throughEdges(graph, node).filter(
    (edge) => !isAgainstOneWay(graph, edge) && (!direction || isForward(edge) === (direction === 'forward')),
  );
}

function throughEdges(graph: RoadGraph, node: number): number[] {
  return [...edgesFrom(graph, node)].filter((edge) => graph.edgeNext[reverseOf(edge)] !== NONE);
}

/** The last edge of the nearest way to a meeting of roads, setting out on one of these edges. */
function approachFrom(graph: RoadGraph, edges: number[], reachM: number): number | undefined {
  const approaches = edges.flatMap((first) => {
    const last = [...alongLink(graph, first, reachM)].at(-1);
    if (!last || graph.edgeNext[last[0]] !== NONE) return [];
    const end = graph.edgeHead[last[0]];
    const isMeeting = isPublicRoad(attributesOf(graph, segmentOf(first)))
      ? graph.nodeIsJunction[end]
      : edgesFrom(graph, end).length > 2;
    return isMeeting ? [last] : [];
  });
  return approaches.sort((a, b) => a[1] - b[1])[0]?.[0];
}

function junctionOfSignal(graph: RoadGraph, node: number, fact: ControlFact): number {
  const approach =
    approachFrom(graph, edgesFacing(graph, node, fact), APPROACH_REACH_M) ??
    approachFrom(graph, throughEdges(graph, node), EXIT_REACH_M);
  return approach === undefined ? node : graph.edgeHead[approach];
}

function junctionNear(graph: RoadGraph, point: MapFacts['signalPoints'][number]): number | undefined {
  const location = toLonLat(point);
  const awayM = (node: number) => distanceM(location, nodeLocation(graph, node));
  const spots = roadsWithin(
    graph,
    location,
    SIGNAL_POINT_REACH_M,
    (segment) => attributesOf(graph, segment).roadClass !== 'motorway',
  );
  const nodes = spots
    .flatMap(({ segment }) => [graph.edgeHead[2 * segment], graph.edgeHead[2 * segment + 1]])
    .filter((node) => awayM(node) <= SIGNAL_POINT_REACH_M && edgesFrom(graph, node).length > 1)
    .sort((a, b) => awayM(a) - awayM(b));
  return nodes.find((node) => graph.nodeIsJunction[node]) ?? nodes[0];
}

function stoppedEdges(graph: RoadGraph, node: number, fact: ControlFact): number[] {
  if (throughEdges(graph, node).length > 0) {
    const facing = edgesFacing(graph, node, fact);
    const approach = approachFrom(graph, facing, APPROACH_REACH_M);
    if (approach !== undefined) return [approach];
    // With no junction near, a sign with no direction still belongs to the way to the nearer one.
    const distant = approachFrom(graph, facing, Infinity);
    if (distant !== undefined && !fact.direction) return [distant];
    return facing.map((edge) => reverseOf(graph.edgeNext[reverseOf(edge)]));
  }
  const arriving = [...edgesFrom(graph, node)].map(reverseOf);
  const rankOf = (edge: number) => classRank(attributesOf(graph, segmentOf(edge)).roadClass);
  const publicRanks = arriving.filter((edge) => isPublicRoad(attributesOf(graph, segmentOf(edge)))).map(rankOf);
  const mainRank = Math.min(...publicRanks);
  const hasLesserRoad = publicRanks.some((rank) => rank > mainRank);
  return fact.minorOnly && hasLesserRoad ? arriving.filter((edge) => rankOf(edge) > mainRank) : arriving;
}

/** Moves each signal and stop sign to the junction that it governs, and groups the crossings. */
export function placeControls(graph: RoadGraph, facts: MapFacts, vertexNode: Int32Array): void {
  const placed = facts.controls
    .map((fact) => ({ fact, node: vertexNode[fact.vertex] }))
    .filter(({ node }) => node !== NONE);
  const raise = (node: number, control: number) => {
    graph.nodeControl[node] = Math.max(graph.nodeControl[node], control);
    graph.nodeControlOrigin[node] = SOURCE;
  };
  for (const { fact, node } of placed) {
    const control = CONTROLS.indexOf(fact.control);
    if (isSignal(control)) raise(junctionOfSignal(graph, node, fact), control);
    else if (control === NO_CONTROL) raise(node, control);
  }
  for (const point of facts.signalPoints) {
    const node = junctionNear(graph, point);
    if (node === undefined) countSkipped(facts.meta, 'signal points with no junction near them');
    else raise(node, CONTROLS.indexOf(point.control));
  }

  groupCrossings(graph);
  for (let node = 0; node < nodeCount(graph); node++) {
    if (!isSignal(graph.nodeControl[node])) continue;
    const control = Math.max(...crossingNodes(graph, node).map((member) => graph.nodeControl[member]));
    setCrossingControl(graph, node, control, 'source');
  }

  for (const { fact, node } of placed) {
    if (fact.control !== 'stop') continue;
    for (const edge of stoppedEdges(graph, node, fact)) {
      const junction = graph.edgeHead[edge];
      if (isSignal(graph.nodeControl[junction]) || graph.segmentInCrossing[segmentOf(edge)]) continue;
      graph.edgeControl[edge] = STOP;
      // A stop sign on a driveway says nothing about the road that it joins.
      if (!isPublicRoad(attributesOf(graph, segmentOf(edge)))) continue;
      for (const member of crossingNodes(graph, junction)) raise(member, STOP);
    }
  }
}
