import type { TimedOneWay } from '../../../../shared/road';
import type { Tags } from '../elements';
import { ACCESS_KEYS, parseAccess, VEHICLE_KEYS } from './access';
import { firstOf, splitConditional, words } from './values';

const KEYS = [...VEHICLE_KEYS.map((key) => `oneway:${key}`), 'oneway'];
const FORWARD_ACCESS = ACCESS_KEYS.map((key) => `${key}:forward`);
const BACKWARD_ACCESS = ACCESS_KEYS.map((key) => `${key}:backward`);
const FORWARD = words('yes true 1');
const BACKWARD = words('-1 reverse');
const TWO_WAY = words('no false 0 alternating');
const ALLOWED = words('yes designated');

export const isRoundabout = (tags: Tags): boolean => tags.junction === 'roundabout' || tags.junction === 'circular';

/** `reversible` changes direction by the hour, so neither direction can be relied on. */
export function parseOneWay(tags: Tags): 'forward' | 'backward' | 'reversible' | undefined {
  const value = firstOf(tags, KEYS)?.trim().toLowerCase();
  if (FORWARD.has(value)) return 'forward';
  if (BACKWARD.has(value)) return 'backward';
  if (value === 'reversible') return 'reversible';
  if (parseAccess(tags, BACKWARD_ACCESS) === 'closed') return 'forward';
  if (parseAccess(tags, FORWARD_ACCESS) === 'closed') return 'backward';
  if (TWO_WAY.has(value)) return undefined;
  // An untagged ramp is taken as one-way: a detour does less harm than going the wrong way up it.
  return isRoundabout(tags) || tags.highway === 'motorway' || tags.highway === 'motorway_link' ? 'forward' : undefined;
}

/** A one-way that lifts at times is kept at all times, so only those that come into force are read. */
export function parseTimedOneWays(tags: Tags): TimedOneWay[] {
  return splitConditional(tags['oneway:conditional']).flatMap(([value, condition]) =>
    FORWARD.has(value) || BACKWARD.has(value)
      ? [{ oneWay: FORWARD.has(value) ? 'forward' : 'backward', condition }]
      : [],
  );
}

export function allowsContraflow(tags: Tags, oneWay: 'forward' | 'backward'): boolean {
  const against = oneWay === 'forward' ? tags['emergency:backward'] : tags['emergency:forward'];
  return tags['oneway:emergency'] === 'no' || ALLOWED.has(against);
}
