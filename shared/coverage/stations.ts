import { distanceM, toLonLat } from '../geometry';
import type { Place, Waypoint } from '../place';
import type { Station } from './report';

/** A home station this near one of the map's is that station. */
const SAME_STATION_M = 150;

export const isSameStation = (a: Waypoint, b: Waypoint): boolean =>
  distanceM(toLonLat(a), toLonLat(b)) <= SAME_STATION_M;

/** Results are told apart by name, so namesakes are numbered. */
export function withDistinctNames(places: readonly Waypoint[]): Station[] {
  const taken = new Set<string>();
  return places.map((place) => {
    const name = place.label || 'Unnamed station';
    let label = name;
    for (let n = 2; taken.has(label); n++) label = `${name} (${n})`;
    taken.add(label);
    return { ...place, label };
  });
}

/** The map's stations, and the home station if it is not among them. */
export function stationsOf(places: readonly Place[], home?: Waypoint | null): Station[] {
  const stations: Waypoint[] = places
    .filter(({ kind }) => kind === 'station')
    .map(({ lat, lon, name, street }) => ({ lat, lon, label: name, street }));
  if (home && !stations.some((station) => isSameStation(station, home)))
    stations.push({ ...home, label: home.label ?? 'Home station' });
  return withDistinctNames(stations);
}
