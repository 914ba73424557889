import { toLonLat } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import { streetKey } from '../../shared/street-names';
import { attributesOf, edgeLengthM, edgesFrom, segmentOf, streetOf, turnBetweenDeg } from '../map/graph';
import type { RoadGraph } from '../map/graph';
import { least, memoize } from './collections';
import type { Gazetteer } from './gazetteer';

const OWN_STREET_M = 400;
const ANY_STREET_M = 150;
const MAX_WALK_M = 5000;

const keyOf = memoize(streetKey);

/** Follows a street to the first other named one. Nothing, at a dead end or the edge of the map. */
function nextStreet(graph: RoadGraph, start: number, isOwn: (segment: number) => boolean): string | undefined {
  const walked = new Set<number>();
  let edge: number | undefined = start;
  for (let walkedM = 0; edge !== undefined && walkedM < MAX_WALK_M;) {
    const arriving: number = edge;
    walked.add(segmentOf(arriving));
    const onward: number[] = [...edgesFrom(graph, graph.edgeHead[arriving])].filter(
      (next) => !walked.has(segmentOf(next)),
    );
    const others = onward.filter((next) => {
      const on = segmentOf(next);
      return !isOwn(on) && streetOf(graph, on) !== '' && !attributesOf(graph, on).ramp;
    });
    // Where the street also changes its name, the one at right angles is the cross street.
    const other = least(others, (next) => Math.abs(Math.abs(turnBetweenDeg(graph, arriving, next)) - 90));
    if (other !== undefined) return streetOf(graph, segmentOf(other));
    edge = least(
      onward.filter((next) => isOwn(segmentOf(next)) || attributesOf(graph, segmentOf(next)).roundabout),
      (next) => Math.abs(turnBetweenDeg(graph, arriving, next)),
    );
    if (edge !== undefined) walkedM += edgeLengthM(graph, edge);
  }
  return undefined;
}

/** The named streets at the two ends of a place's block. */
export function crossStreetsOf({ pack: { graph }, streets }: Gazetteer, place: Waypoint): string[] {
  const location = toLonLat(place);
  const key = streetKey(place.street ?? '');
  const onOwn = streets.nearestRoad(location, OWN_STREET_M, (on) => on.some(({ name }) => keyOf(name) === key));
  const road = onOwn ?? streets.nearestRoad(location, ANY_STREET_M, (on) => on.length > 0);
  if (!road) return [];
  const [own] = streets.streetsOn(road.segment);
  const isOwn = (segment: number) => streets.streetsOn(segment).includes(own);
  const ends = [2 * road.segment + 1, 2 * road.segment].map((edge) => nextStreet(graph, edge, isOwn));
  return [...new Set(ends)].filter((name) => name !== undefined);
}
