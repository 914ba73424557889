import { distanceM, toLonLat } from '../../shared/geometry';
import type { Place, Waypoint } from '../../shared/place';
import type { MapPack } from '../map/pack';

/** No rig averages this along a straight line, so a hospital that it rules out cannot be the quickest. */
const TOP_SPEED_MPS = 35;
const MOST_ROUTES = 12;

export const hospitalsOf = (pack: MapPack): Place[] => pack.places.filter(({ kind }) => kind === 'hospital');

/** `durationToS` gives undefined where there is no route. */
export function quickestHospital(
  pack: MapPack,
  from: Waypoint,
  durationToS: (hospital: Waypoint) => number | undefined,
): Waypoint | undefined {
  const byAir = hospitalsOf(pack)
    .map((place) => ({ place, airM: distanceM(toLonLat(from), toLonLat(place)) }))
    .sort((a, b) => a.airM - b.airM);
  let best: { hospital?: Waypoint; durationS: number } = { durationS: Infinity };
  for (const { place, airM } of byAir.slice(0, MOST_ROUTES)) {
    if (airM / TOP_SPEED_MPS >= best.durationS) break;
    const hospital = { lat: place.lat, lon: place.lon, label: place.name, street: place.street };
    const durationS = durationToS(hospital) ?? Infinity;
    if (durationS < best.durationS) best = { hospital, durationS };
  }
  return best.hospital;
}
