import { isPublicRoad, type RoadClass } from '../../shared/road';
import { attributesOf, edgesFrom, segmentOf, streetOf, type RoadGraph } from '../map/graph';

const UNNAMED: Partial<Record<RoadClass, string>> = {
  service: 'a service road',
  alley: 'an alley',
  track: 'a track',
  parkingAisle: 'a parking aisle',
  driveway: 'a driveway',
  path: 'a path',
};
const CROSS_STREET_REACH_SEGMENTS = 40;

export function roadName(graph: RoadGraph, segment: number): string {
  const road = attributesOf(graph, segment);
  return streetOf(graph, segment) || (road.ramp ? 'a ramp' : (UNNAMED[road.roadClass] ?? 'an unnamed road'));
}

/** "Mill Rd near Oak St", or "a driveway off Oak St". */
export function placeName(graph: RoadGraph, segment: number): string {
  const own = streetOf(graph, segment);
  const seen = new Set([segment]);
  for (const near of seen) {
    const street = streetOf(graph, near);
    if (street && street !== own && isPublicRoad(attributesOf(graph, near))) {
      return `${roadName(graph, segment)} ${own ? 'near' : 'off'} ${street}`;
    }
    if (seen.size > CROSS_STREET_REACH_SEGMENTS) continue;
    for (const edge of [2 * near, 2 * near + 1]) {
      for (const next of edgesFrom(graph, graph.edgeHead[edge])) seen.add(segmentOf(next));
    }
  }
  return roadName(graph, segment);
}
