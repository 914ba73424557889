import type { NamedPoint } from '../../shared/contract/tiles';
import { bboxContains } from '../../shared/geometry';
import { addToGroup } from '../../shared/labels/groups';
import type { XY } from '../../shared/labels/plane';
import { isMinorClass, type RoadAttributes, type RoadClass } from '../../shared/road';
import { attributesOf, nodeLocation, segmentCount, type RoadGraph } from '../map/graph';
import { searchIndex } from '../map/spatial-index';
import type { Viewport } from './viewport';

const DRAWN_FROM_ZOOM: Record<RoadClass, number> = {
  motorway: 0,
  trunk: 0,
  primary: 0,
  secondary: 8,
  tertiary: 9.5,
  unclassified: 11.5,
  residential: 12,
  livingStreet: 12,
  service: 14,
  alley: 14.5,
  track: 13.5,
  parkingAisle: 15.5,
  driveway: 15.5,
  path: 15,
};

/** A map with fewer segments than this is never crowded, so it shows all its streets at every zoom. */
const SPARSE_SEGMENTS = 1500;

export const isSparse = (graph: RoadGraph): boolean => segmentCount(graph) < SPARSE_SEGMENTS;

export function isDrawnAt(graph: RoadGraph, road: RoadAttributes, zoom: number): boolean {
  if (isSparse(graph) && !isMinorClass(road.roadClass)) return true;
  return zoom >= Math.max(DRAWN_FROM_ZOOM[road.roadClass], road.ramp ? 11 : 0);
}

/** The segments drawn in the viewport, in stored order. */
export function segmentsIn(graph: RoadGraph, view: Pick<Viewport, 'bbox' | 'zoom'>): Uint32Array {
  const drawn = graph.attributes.map((road) => isDrawnAt(graph, road, view.zoom));
  const found = searchIndex(graph.segmentIndex, view.bbox);
  return new Uint32Array(found.filter((segment) => drawn[graph.segmentAttributes[segment]])).sort();
}

/**
 * The segments as projected lines, by a key; those with no key are left out. A road's segments are mostly stored one
 * after another, and such runs become one line, which simplifies to far fewer points when zoomed out.
 */
export function traceRoads<Key>(
  graph: RoadGraph,
  view: Viewport,
  segments: Uint32Array,
  keyOf: (segment: number, road: RoadAttributes) => Key | undefined,
): Map<Key, XY[][]> {
  const groups = new Map<Key, XY[][]>();
  let run: { key: Key; line: XY[]; lastNode: number } | undefined;
  for (const segment of segments) {
    const key = keyOf(segment, attributesOf(graph, segment));
    if (key === undefined) continue;
    let first = graph.segmentFirstPoint[segment];
    if (run?.key === key && run.lastNode === graph.edgeHead[2 * segment + 1]) first++;
    else {
      run = { key, line: [], lastNode: 0 };
      addToGroup(groups, key, run.line);
    }
    view.trace(graph.pointLonE7, graph.pointLatE7, first, graph.segmentFirstPoint[segment + 1], run.line);
    run.lastNode = graph.edgeHead[2 * segment];
  }
  return groups;
}

export function namedJunctions(graph: RoadGraph, view: Viewport): NamedPoint[] {
  return Object.entries(graph.junctionNames).flatMap(([node, text]): NamedPoint[] => {
    const location = nodeLocation(graph, Number(node));
    return bboxContains(view.bbox, location) ? [{ kind: 'junction', text, at: view.project(...location) }] : [];
  });
}
