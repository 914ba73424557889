import type { Closure } from '../../routing/trip';
import type { OpenMap } from '../open-map';

const FAR_FUTURE = new Date('9000-01-01T00:00Z');

/** The closures in force that have no end. One that will pass is no part of the drivers' habits, or of the network. */
export function standingClosures(map: OpenMap): Closure[] {
  const lasting = new Set(map.closuresAt(FAR_FUTURE).map(({ segment }) => segment));
  return map.closuresAt(new Date()).filter(({ segment }) => lasting.has(segment));
}
