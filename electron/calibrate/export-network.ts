import type { ExportReport } from '../../shared/contract/calibrate';
import { TurnoutError } from '../../shared/errors';
import { bboxContains, toPoint, type Bbox } from '../../shared/geometry';
import { isPublicRoad, type RoadAttributes } from '../../shared/road';
import { M_PER_FT, MPS_PER_MPH } from '../../shared/units';
import { DEFAULT_WEIGHTS } from '../../shared/weights';
import {
  alongLink,
  attributesOf,
  controlAt,
  nodeLocation,
  NONE,
  reverseOf,
  segmentOf,
  streetOf,
  tailOf,
  type RoadGraph,
} from '../map/graph';
import type { MapPack } from '../map/pack';
import type { Closure } from '../routing/trip';
import { streetsMeetingAt } from './junction-names';

export const MAX_EXPORT_INTERSECTIONS = 5000;

interface Link {
  ends: [number, number];
  segments: number[];
}

const rounded = (value: number) => Number(value.toPrecision(9));
const count = (value: number) => value.toLocaleString('en-US');

function publicLinks(graph: RoadGraph): Link[] {
  const links: Link[] = [];
  for (let first = 0; first < graph.edgeHead.length; first++) {
    if (graph.edgeNext[reverseOf(first)] !== NONE || !isPublicRoad(attributesOf(graph, segmentOf(first)))) continue;
    const edges = [...alongLink(graph, first, Infinity)].map(([edge]) => edge);
    const last = edges[edges.length - 1];
    // Each link is met from both its ends.
    if (first > reverseOf(last)) continue;
    links.push({ ends: [tailOf(graph, first), graph.edgeHead[last]], segments: edges.map(segmentOf) });
  }
  return links;
}

function uniqueNames(graph: RoadGraph, nodes: number[]): Map<number, string> {
  const taken = new Set(Object.values(graph.junctionNames).map((name) => name.toLowerCase()));
  const nameOf = (node: number) => {
    if (node in graph.junctionNames) return graph.junctionNames[node];
    const [first = 'Unnamed road', second] = streetsMeetingAt(graph, node);
    const other = second ?? (graph.nodeIsJunction[node] ? 'junction' : 'end');
    const plain = `${first} @ ${other}`.normalize().trim().replace(/\s+/g, ' ');
    let name = plain;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${plain} (${copy})`;
    taken.add(name.toLowerCase());
    return name;
  };
  return new Map(nodes.map((node) => [node, nameOf(node)]));
}

/** The paper's cost of a metre, up to a constant. */
function paperPrice({ speedMps, lanes, median }: RoadAttributes): number {
  return DEFAULT_WEIGHTS.bradyPark[`${median}Median`] / lanes / speedMps;
}

/** A link that changes along its length takes its longest part's lanes and median, and the speed that keeps its cost. */
function roadOf(graph: RoadGraph, { segments }: Link) {
  const lengthOf = (segment: number) => graph.segmentLengthM[segment];
  const longest = segments.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  const road = attributesOf(graph, longest);
  const lengthM = segments.reduce((sum, segment) => sum + lengthOf(segment), 0);
  const cost = segments.reduce((sum, segment) => sum + lengthOf(segment) * paperPrice(attributesOf(graph, segment)), 0);
  const speedMps = cost > 0 ? (road.speedMps * paperPrice(road) * lengthM) / cost : road.speedMps;
  return {
    speed: rounded(speedMps / MPS_PER_MPH),
    distance: Math.max(0.001, rounded(lengthM / M_PER_FT)),
    lanes: road.lanes,
    median: road.median,
    name: streetOf(graph, longest) || undefined,
  };
}

function lossesOf(graph: RoadGraph, links: Link[], nodes: number[]): [count: number, what: string][] {
  const linksWith = (has: (road: RoadAttributes) => unknown) =>
    links.filter(({ segments }) => segments.some((segment) => has(attributesOf(graph, segment)))).length;
  const kept = new Set(links.flatMap(({ segments }) => segments));
  const varies = ({ segments }: Link) =>
    new Set(segments.map((each) => paperPrice(attributesOf(graph, each)))).size > 1;
  const isGated = (segment: number) =>
    [0, 1].some((way) => graph.nodeBarrier[graph.edgeHead[2 * segment + way]] !== NONE);
  return [
    [linksWith((road) => road.oneWay ?? road.timedOneWays), 'One-way roads that become two-way'],
    [linksWith((road) => road.limits), 'Roads that lose a height, width or weight limit'],
    [linksWith((road) => road.avoid || road.truckBan || road.access !== 'public'), 'Roads that lose an access rule'],
    [links.filter(({ segments }) => segments.some(isGated)).length, 'Roads that lose a gate or barrier'],
    [
      graph.restrictions.filter(({ edges }) => edges.every((edge) => kept.has(segmentOf(edge)))).length,
      'Turn restrictions lost',
    ],
    [nodes.filter((node) => controlAt(graph, node) === 'none').length, 'Uncontrolled junctions written as stops'],
    [links.filter(varies).length, 'Roads that vary along their length, given the one speed that keeps their cost'],
    [
      linksWith((road) => [road.speedOrigin, road.lanesOrigin, road.medianOrigin].includes('inferred')),
      'Roads whose speed, lanes or median is a guess',
    ],
  ];
}

/** The public roads as Brady and Park's JSON. With a box, those that have an end in it. */
export function exportNetwork(
  { graph, meta }: MapPack,
  closures: readonly Closure[],
  bbox?: Bbox,
): { text: string; report: ExportReport } {
  const closed = new Set(closures.map(({ segment }) => segment));
  const inBox = publicLinks(graph).filter(
    ({ ends }) => !bbox || ends.some((node) => bboxContains(bbox, nodeLocation(graph, node))),
  );
  const open = inBox.filter(({ segments }) => !segments.some((segment) => closed.has(segment)));
  const links = open.filter(({ ends }) => ends[0] !== ends[1]);
  const nodes = [...new Set(links.flatMap(({ ends }) => ends))].sort((a, b) => a - b);
  if (links.length === 0) throw new TurnoutError('not-found', `No open public road of ${meta.name} is in that area.`);
  if (nodes.length > MAX_EXPORT_INTERSECTIONS) {
    throw new TurnoutError(
      'bad-input',
      `That is ${count(nodes.length)} intersections, and the limit is ${count(MAX_EXPORT_INTERSECTIONS)}. Clip the map to a smaller box.`,
    );
  }

  const names = uniqueNames(graph, nodes);
  const network = {
    approximate: meta.positions === 'approximate' || undefined,
    credits: meta.credits.length > 0 ? meta.credits : undefined,
    intersections: nodes.map((node) => ({
      name: names.get(node),
      controlType: controlAt(graph, node) === 'none' ? 'stop' : controlAt(graph, node),
      ...(meta.positions === 'schematic' ? {} : toPoint(nodeLocation(graph, node))),
    })),
    roads: links.map((link) => ({
      source: names.get(link.ends[0]),
      target: names.get(link.ends[1]),
      ...roadOf(graph, link),
    })),
  };
  const losses: [number, string][] = [
    ...lossesOf(graph, links, nodes),
    [inBox.length - open.length, 'Closed roads left out'],
    [open.length - links.length, 'Loops left out'],
  ];
  const notes = losses.filter(([lost]) => lost > 0).map(([lost, what]) => `${what}: ${count(lost)}.`);
  return {
    text: JSON.stringify(network, null, 2),
    report: { intersections: nodes.length, roads: links.length, notes },
  };
}
