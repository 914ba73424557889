import { distanceM, toLonLat } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import { useApp } from './app';
import { fixOnMap, useRig } from './rig';

/** Where a route starts, and on what grounds. */
export interface Origin {
  kind: 'chosen' | 'rig' | 'stale-fix' | 'scene' | 'home';
  place: Waypoint;
  headingDeg?: number;
}

/** A rig that stands this near its station is in the bay, and leaves by the station's own street. */
const IN_QUARTERS_M = 60;
/** For a new call, an older fix is a worse guess than the home station. */
const USEFUL_STALE_MS = 10 * 60_000;

export const clockTime = (atMs: number) =>
  new Date(atMs).toLocaleTimeString('en-US', { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });

/** With no start chosen: the rig, else where it last was, else home. A rig that is `underway` is never sent from home. */
export function originNow(underway: boolean): Origin | null {
  const home = useApp.getState().saved.homeStation;
  const { stale, practice } = useRig.getState();
  const fix = fixOnMap();
  const fromHome: Origin | null = home && { kind: 'home', place: home };
  if (!fix) return fromHome;
  const { lat, lon, facingDeg: headingDeg } = fix;
  if (home && !practice && distanceM(toLonLat(fix), toLonLat(home)) < IN_QUARTERS_M) {
    if (stale) return fromHome;
    if (headingDeg === undefined) return { kind: 'rig', place: home };
  }
  if (!stale)
    return { kind: 'rig', place: { lat, lon, label: practice ? 'Practice position' : 'Rig position' }, headingDeg };
  if (home && !underway && Date.now() - fix.atMs > USEFUL_STALE_MS) return fromHome;
  return { kind: 'stale-fix', place: { lat, lon, label: `Last GPS fix, ${clockTime(fix.atMs)}` }, headingDeg };
}
