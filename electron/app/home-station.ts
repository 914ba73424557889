import { bboxContains, offsetBy, toLonLat } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import type { OpenMap } from './open-map';

/** A station may stand a little beyond the outermost road. */
const MARGIN_M = 500;
const MAX_REMEMBERED = 20;

export function liesOn(map: OpenMap, place: Waypoint): boolean {
  const [west, south, east, north] = map.info.bbox;
  const southWest = offsetBy([west, south], -MARGIN_M, -MARGIN_M);
  return bboxContains([...southWest, ...offsetBy([east, north], MARGIN_M, MARGIN_M)], toLonLat(place));
}

export function homeOn(map: OpenMap, remembered: Waypoint[]): Waypoint | null {
  const home = remembered.find((place) => liesOn(map, place));
  if (home || !map.info.sample) return home ?? null;
  const station = map.info.stations.at(0);
  if (!station) return null;
  const { lat, lon, name, street } = station;
  return { lat, lon, label: name, street };
}

/** Replaces this map's home station and keeps those of other maps. */
export function withHome(map: OpenMap, remembered: Waypoint[], home: Waypoint | null): Waypoint[] {
  const elsewhere = remembered.filter((place) => !liesOn(map, place));
  return (home ? [home, ...elsewhere] : elsewhere).slice(0, MAX_REMEMBERED);
}
