import type { Inspection, NetworkTile, TileAddress } from '../../shared/contract/tiles';
import { bboxAround, distanceM, projectOnLine, toLonLat, toPoint, type Point } from '../../shared/geometry';
import { rectContains, type XY } from '../../shared/labels/plane';
import { metresPerPx } from '../../shared/mercator';
import { CONTROLS, ORIGINS, type Control } from '../../shared/road';
import {
  attributesOf,
  controlAt,
  edgeLine,
  edgeLengthM,
  edgesFrom,
  labelOf,
  NONE,
  nodeLocation,
  reverseOf,
  segmentLine,
  segmentOf,
  streetOf,
  type RoadGraph,
} from '../map/graph';
import { isSparse, segmentsIn, traceRoads } from './roads';
import { toTileLine, Viewport } from './viewport';

const MARKED_FROM_ZOOM: Record<Control, number> = { preemptionSignal: 0, signal: 11, stop: 13.5, none: 15.5 };
const INTERSECTION_REACH_PX = 14;
const ROAD_REACH_PX = 24;

/** One node for each intersection marked at this zoom, at the ends of these segments. */
function intersectionsOf(graph: RoadGraph, segments: Uint32Array, zoom: number): number[] {
  const marked = CONTROLS.map((control) => isSparse(graph) || zoom >= MARKED_FROM_ZOOM[control]);
  const nodes = new Set<number>();
  for (const segment of segments) {
    for (let edge = 2 * segment; edge <= 2 * segment + 1; edge++) {
      const node = graph.edgeHead[edge];
      if (!marked[graph.nodeControl[node]]) continue;
      if (graph.nodeIsJunction[node] || controlAt(graph, node) !== 'none') nodes.add(graph.nodeCrossing[node]);
    }
  }
  return [...nodes];
}

export function controlsIn(graph: RoadGraph, view: Viewport, segments: Uint32Array): XY[] {
  return intersectionsOf(graph, segments, view.zoom)
    .filter((node) => controlAt(graph, node) !== 'none')
    .map((node) => view.project(...nodeLocation(graph, node)));
}

export function networkTile(graph: RoadGraph, address: TileAddress): NetworkTile {
  const view = Viewport.ofTile(address);
  const segments = segmentsIn(graph, view);
  const roads = [...traceRoads(graph, view, segments, (_, road) => road.speedMps)].map(([speedMps, runs]) => ({
    speedMps,
    lines: runs.flatMap((run) => view.visibleLines(run)).map(toTileLine),
  }));
  // In one order everywhere, so that marks which overlap on a tile's edge stack alike on both sides of it.
  const intersections = intersectionsOf(graph, segments, view.zoom)
    .sort((a, b) => graph.nodeControl[a] - graph.nodeControl[b] || a - b)
    .flatMap((node) => {
      const at = view.project(...nodeLocation(graph, node));
      const [x, y] = toTileLine([at]);
      return rectContains(view.frame, at) ? [{ control: controlAt(graph, node), x, y }] : [];
    });
  return { roads, intersections };
}

function nearest(items: Iterable<number>, offsetM: (item: number) => number, withinM: number): number | undefined {
  let best: number | undefined;
  for (const item of items) {
    const itemM = offsetM(item);
    if (itemM <= withinM) [best, withinM] = [item, itemM];
  }
  return best;
}

function intersectionName(graph: RoadGraph, segments: Uint32Array, crossing: number): string {
  const nodes = [...segments]
    .flatMap((segment) => [graph.edgeHead[2 * segment], graph.edgeHead[2 * segment + 1]])
    .filter((node) => graph.nodeCrossing[node] === crossing);
  const streets = nodes.flatMap((node) => [...edgesFrom(graph, node)].map((edge) => streetOf(graph, segmentOf(edge))));
  return graph.junctionNames[crossing] ?? [...new Set(streets)].filter(Boolean).join(' & ');
}

/** The edges that carry a segment on to the next junctions, as far as the road stays the same. */
function blockAround(graph: RoadGraph, segment: number): number[] {
  const seen = new Set([segment]);
  const onward = (start: number) => {
    const edges: number[] = [];
    for (let edge = graph.edgeNext[start]; edge !== NONE; edge = graph.edgeNext[edge]) {
      const next = segmentOf(edge);
      const isSame =
        attributesOf(graph, next) === attributesOf(graph, segment) && labelOf(graph, next) === labelOf(graph, segment);
      if (!isSame || seen.has(next)) break;
      seen.add(next);
      edges.push(edge);
    }
    return edges;
  };
  return [
    ...onward(2 * segment + 1)
      .map(reverseOf)
      .reverse(),
    2 * segment,
    ...onward(2 * segment),
  ];
}

export function inspect(graph: RoadGraph, at: Point, zoom: number): Inspection | null {
  const touch = toLonLat(at);
  const mPerPx = metresPerPx(at.lat, zoom);
  const segments = segmentsIn(graph, { zoom, bbox: bboxAround(touch, ROAD_REACH_PX * mPerPx) });

  const fromNodeM = (node: number) => distanceM(touch, nodeLocation(graph, node));
  const node = nearest(intersectionsOf(graph, segments, zoom), fromNodeM, INTERSECTION_REACH_PX * mPerPx);
  if (node !== undefined) {
    return {
      kind: 'intersection',
      name: intersectionName(graph, segments, node),
      control: controlAt(graph, node),
      controlOrigin: ORIGINS[graph.nodeControlOrigin[node]],
      at: toPoint(nodeLocation(graph, node)),
    };
  }

  const fromSegmentM = (segment: number) => projectOnLine(segmentLine(graph, segment), touch).offsetM;
  const segment = nearest(segments, fromSegmentM, ROAD_REACH_PX * mPerPx);
  if (segment === undefined) return null;
  const block = blockAround(graph, segment);
  return {
    kind: 'road',
    label: labelOf(graph, segment),
    attributes: attributesOf(graph, segment),
    lengthM: block.reduce((sum, edge) => sum + edgeLengthM(graph, edge), 0),
    line: block.flatMap((edge) => edgeLine(graph, edge)),
  };
}
