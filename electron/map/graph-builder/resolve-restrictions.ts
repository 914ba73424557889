import { countSkipped, type MapFacts, type RestrictionFact } from '../../importers/facts';
import {
  edgesFrom,
  isAgainstOneWay,
  NONE,
  reverseOf,
  segmentOf,
  tailOf,
  turnBetweenDeg,
  type Restriction,
  type RoadGraph,
} from '../graph';
import type { CutRoads } from './cut-roads';

const TURN_DEG = { straight: 0, right: 90, left: -90, 'u-turn': -180 };
const MAX_VIA_STEPS = 5000;

/** Every sequence of edges that the relation could mean. */
function readingsOf(graph: RoadGraph, { roadFirstSegment, vertexNode }: CutRoads, fact: RestrictionFact): number[][] {
  const isOn = (road: number, edge: number) =>
    segmentOf(edge) >= roadFirstSegment[road] && segmentOf(edge) < roadFirstSegment[road + 1];
  const leaving = (node: number, road: number) => [...edgesFrom(graph, node)].filter((edge) => isOn(road, edge));
  const { via } = fact;
  if ('vertex' in via) {
    const node = vertexNode[via.vertex];
    if (node === NONE) return [];
    return leaving(node, fact.from).flatMap((from) => leaving(node, fact.to).map((to) => [reverseOf(from), to]));
  }

  const readings: number[][] = [];
  let steps = 0;
  const extend = (edges: number[]) => {
    const node = graph.edgeHead[edges[edges.length - 1]];
    if (via.roads.every((road) => edges.some((edge, i) => i > 0 && isOn(road, edge)))) {
      readings.push(...leaving(node, fact.to).map((to) => [...edges, to]));
    }
    for (const next of via.roads.flatMap((road) => leaving(node, road))) {
      if (steps++ < MAX_VIA_STEPS && !edges.some((edge) => segmentOf(edge) === segmentOf(next)))
        extend([...edges, next]);
    }
  };
  for (let edge = 2 * roadFirstSegment[fact.from]; edge < 2 * roadFirstSegment[fact.from + 1]; edge++) extend([edge]);
  return readings;
}

function totalTurnDeg(graph: RoadGraph, edges: number[]): number {
  return edges.slice(1).reduce((sum, edge, i) => sum + turnBetweenDeg(graph, edges[i], edge), 0);
}

/** A road that runs through the junction gives several readings; one-ways and the sign's own turn settle which. */
function chooseReadings(graph: RoadGraph, fact: RestrictionFact, readings: number[][]): number[][] {
  if (readings.length <= 1) return readings;
  const drivable = readings.filter((edges) => !edges.some((edge) => isAgainstOneWay(graph, edge)));
  if (drivable.length <= 1 || !fact.turn) return drivable.length === 1 ? drivable : [];
  const wantedDeg = TURN_DEG[fact.turn];
  return drivable.filter((edges) => {
    const turnedDeg = totalTurnDeg(graph, edges);
    if (fact.turn === 'u-turn') return Math.abs(turnedDeg) > 135;
    const turnsBack = edges.length === 2 && graph.edgeHead[edges[1]] === tailOf(graph, edges[0]);
    return !turnsBack && Math.abs(turnedDeg - wantedDeg) < (fact.turn === 'straight' ? 45 : 75);
  });
}

export function resolveRestrictions(graph: RoadGraph, facts: MapFacts, cut: CutRoads): Restriction[] {
  return facts.restrictions.flatMap((fact) => {
    const readings = chooseReadings(graph, fact, readingsOf(graph, cut, fact));
    if (readings.length === 0) countSkipped(facts.meta, 'broken turn restrictions');
    const { only, exceptEmergency, trucksOnly, condition } = fact;
    return readings.map((edges) => ({ edges, only, exceptEmergency, trucksOnly, condition }));
  });
}
