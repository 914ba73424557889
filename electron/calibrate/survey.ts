import type { StretchToSurvey, Survey } from '../../shared/calibrate/survey';
import { lineLengthM, pointAlong, toPoint } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import { isPublicRoad, ORIGINS } from '../../shared/road';
import { SIGNAL } from '../map/controls';
import {
  attributesOf,
  edgeLine,
  edgesFrom,
  nodeLocation,
  reverseOf,
  segmentOf,
  streetOf,
  tailOf,
  turnBetweenDeg,
  type RoadGraph,
} from '../map/graph';
import type { MapPack } from '../map/pack';
import type { Network } from '../routing/network';
import { roadName } from '../routing/place-names';
import type { Policy } from '../routing/trip';
import { streetsMeetingAt } from './junction-names';
import { trafficFrom, type Traffic } from './traffic';

const LIST_LENGTH = 50;
/** A stretch ends at the junction where its routes fall under this share of its busiest part's. */
const BUSY_SHARE = 1 / 3;
/** A shorter one is a corner, not worth a trip. */
const MIN_STRETCH_M = 40;
const INSIDE_M = 8;

function guessesOn(graph: RoadGraph, edge: number): StretchToSurvey['guessed'] {
  const road = attributesOf(graph, segmentOf(edge));
  return {
    ...(road.lanesOrigin === 'inferred' && { lanes: road.lanes }),
    ...(road.speedOrigin === 'inferred' && { speedMps: road.speedMps }),
    ...(road.medianOrigin === 'inferred' && { median: road.median }),
  };
}

/** Grows both ways along one street, while the same things are guessed. It marks what it takes in `used`. */
function stretchAround(graph: RoadGraph, routesOn: (edge: number) => number, peak: number, used: Set<number>) {
  const kindOf = (edge: number) => `${roadName(graph, segmentOf(edge))} ${JSON.stringify(guessesOn(graph, edge))}`;
  const kind = kindOf(peak);
  const onward = (edge: number): number[] => {
    const edges = [];
    for (let last = edge; ;) {
      used.add(segmentOf(last));
      const from = last;
      const next = [...edgesFrom(graph, graph.edgeHead[from])]
        .filter((to) => !used.has(segmentOf(to)) && kindOf(to) === kind)
        .filter((to) => graph.edgeNext[from] === to || routesOn(to) >= routesOn(peak) * BUSY_SHARE)
        .filter((to) => graph.edgeNext[from] === to || Math.abs(turnBetweenDeg(graph, from, to)) < 100)
        .sort((a, b) => routesOn(b) - routesOn(a))
        .at(0);
      if (next === undefined) return edges;
      edges.push((last = next));
    }
  };
  return [...onward(reverseOf(peak)).map(reverseOf).reverse(), peak, ...onward(peak)];
}

function rankStretches(graph: RoadGraph, { using }: Traffic): StretchToSurvey[] {
  const routesOn = (edge: number) => using[edge] + using[reverseOf(edge)];
  const peaks = [...using.keys()]
    .filter((edge) => using[edge] > 0 && using[edge] >= using[reverseOf(edge)])
    .filter((edge) => isPublicRoad(attributesOf(graph, segmentOf(edge))))
    .filter((edge) => Object.keys(guessesOn(graph, edge)).length > 0)
    .sort((a, b) => routesOn(b) - routesOn(a));
  const used = new Set<number>();
  const stretches: StretchToSurvey[] = [];
  for (const peak of peaks) {
    if (stretches.length === LIST_LENGTH) break;
    if (used.has(segmentOf(peak))) continue;
    const edges = stretchAround(graph, routesOn, peak, used);
    const line = edges.flatMap((edge, i) => edgeLine(graph, edge).slice(i > 0 ? 1 : 0));
    const lengthM = lineLengthM(line);
    if (lengthM < MIN_STRETCH_M) continue;
    const street = streetOf(graph, segmentOf(peak));
    const ends = [tailOf(graph, edges[0]), graph.edgeHead[edges[edges.length - 1]]];
    const crossStreets = ends.flatMap((node) => streetsMeetingAt(graph, node).find((other) => other !== street) ?? []);
    stretches.push({
      name: street || roadName(graph, segmentOf(peak)).replace(/^a/, 'A'),
      between: [...new Set(crossStreets)],
      routes: routesOn(peak),
      at: toPoint(pointAlong(line, INSIDE_M)),
      to: toPoint(pointAlong(line, lengthM - INSIDE_M)),
      line,
      lengthM,
      guessed: guessesOn(graph, peak),
    });
  }
  return stretches;
}

/** Only the department, or a network in the paper's format, can say that a signal has no pre-emption. */
function rankSignals(graph: RoadGraph, { passing }: Traffic): Survey['signals'] {
  const routesAt = new Map<number, number>();
  passing.forEach((routes, edge) => {
    if (routes === 0 || graph.edgeControl[edge] !== SIGNAL) return;
    const node = graph.nodeCrossing[graph.edgeHead[edge]];
    if (ORIGINS[graph.nodeControlOrigin[node]] === 'overlay' || node in graph.junctionNames) return;
    routesAt.set(node, (routesAt.get(node) ?? 0) + routes);
  });
  return [...routesAt]
    .sort((a, b) => b[1] - a[1])
    .slice(0, LIST_LENGTH)
    .map(([node, routes]) => {
      const [first = 'an unnamed road', second] = streetsMeetingAt(graph, node);
      const name = second ? `${first} & ${second}` : `Signal on ${first}`;
      return { name, routes, at: toPoint(nodeLocation(graph, node)) };
    });
}

/** What is guessed, ranked by how many routes from the station pass through it. */
export function rankGuesses(pack: MapPack, network: Network, policy: Policy, station: Waypoint): Survey {
  const traffic = trafficFrom(pack, network, policy, station);
  const { routes, destinations } = traffic;
  return {
    routes,
    destinations,
    stretches: rankStretches(pack.graph, traffic),
    signals: rankSignals(pack.graph, traffic),
  };
}
