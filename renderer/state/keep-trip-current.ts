import { bboxContains, toLonLat, type Point } from '../../shared/geometry';
import type { SavedRun } from '../../shared/gps/saved-run';
import type { MapInfo } from '../../shared/map-info';
import type { Settings } from '../../shared/settings';
import { useApp } from './app';
import { replan, useTrip } from './trip';

const routingKey = ({ profile, apparatus, weights, homeStation, units }: Settings) =>
  JSON.stringify([profile, apparatus, weights, homeStation, units]);

/** A position means the same place on another map only if both are surveyed. */
export function carriesOver(point: Point, from: SavedRun['map'], to: MapInfo): boolean {
  // The sample is imported afresh at every start.
  if (from.sample && to.sample) return true;
  if (from.importedAt === to.importedAt && from.name === to.name) return true;
  return from.positions === 'surveyed' && to.positions === 'surveyed' && bboxContains(to.bbox, toLonLat(point));
}

/** Plans again whenever the map, or a setting that routes depend on, changes. */
export function keepTripCurrent(): () => void {
  return useApp.subscribe((now, before) => {
    if (now.map && before.map && now.map.id !== before.map.id) {
      const { call, start } = useTrip.getState();
      if (call && !carriesOver(call.destination, before.map, now.map)) useTrip.setState({ call: null, blocked: [] });
      if (start && !carriesOver(start, before.map, now.map)) useTrip.setState({ start: null });
    } else if (routingKey(now.saved) === routingKey(before.saved)) {
      return;
    }
    void replan();
  });
}
