import { z } from 'zod';
import { bboxContains, offsetBy, toLonLat } from '../../shared/geometry';
import { waypointSchema, type Waypoint } from '../../shared/place';
import type { OpenMap } from './open-map';

/** A station may stand a little beyond the outermost road. */
const MARGIN_M = 500;
const MAX_REMEMBERED = 20;

export const rememberedHomeSchema = waypointSchema.extend({
  /** The name of a map whose positions are approximate or schematic, and so mean nothing on any other. */
  onlyOn: z.string().optional(),
});
type RememberedHome = z.infer<typeof rememberedHomeSchema>;

const onlyOn = ({ info }: OpenMap) => (info.positions === 'surveyed' ? undefined : info.name);
const belongsOn = (map: OpenMap, home: RememberedHome) => home.onlyOn === onlyOn(map) && liesOn(map, home);

export function liesOn(map: OpenMap, place: Waypoint): boolean {
  const [west, south, east, north] = map.info.bbox;
  const southWest = offsetBy([west, south], -MARGIN_M, -MARGIN_M);
  return bboxContains([...southWest, ...offsetBy([east, north], MARGIN_M, MARGIN_M)], toLonLat(place));
}

export function homeOn(map: OpenMap, remembered: RememberedHome[]): Waypoint | null {
  const home = remembered.find((place) => belongsOn(map, place));
  if (home || !map.info.sample) return home ?? null;
  const station = map.info.stations.at(0);
  if (!station) return null;
  const { lat, lon, name, street } = station;
  return { lat, lon, label: name, street };
}

/** Replaces this map's home station and keeps those of other maps. */
export function withHome(map: OpenMap, remembered: RememberedHome[], home: Waypoint | null): RememberedHome[] {
  const elsewhere = remembered.filter((place) => !belongsOn(map, place));
  return (home ? [{ ...home, onlyOn: onlyOn(map) }, ...elsewhere] : elsewhere).slice(0, MAX_REMEMBERED);
}
