import type { Access, RoadAttributes } from '../../../../shared/road';
import type { Tags } from '../elements';
import { hasEmergencyAccess, hasTruckBan, parseAccess, parseShutTimes, VEHICLE_KEYS } from './access';
import { defaultLanes, parseLanes, parseMedian } from './lanes';
import { parseLimits } from './limits';
import { allowsContraflow, isRoundabout, parseOneWay, parseTimedOneWays } from './one-way';
import { isReserved, parseRoadClass } from './road-class';
import { defaultSpeedMps, parseSpeedMps } from './speed';
import { isSet, words, type Region } from './values';

const UNPAVED = words('unpaved gravel fine_gravel compacted dirt earth ground grass mud sand pebblestone rock');
const MAX_LAYER = 5;

function accessOf(tags: Tags): Access {
  // On a footway, `access` speaks of walkers.
  if (isReserved(tags)) return parseAccess(tags, VEHICLE_KEYS) ?? 'closed';
  return parseAccess(tags) ?? (tags.service === 'emergency_access' ? 'closed' : 'public');
}

/** Undefined if the way is not a road. */
export function parseRoad(tags: Tags, region: Region): RoadAttributes | undefined {
  const roadClass = parseRoadClass(tags);
  if (!roadClass) return undefined;
  const flow = parseOneWay(tags);
  const oneWay = flow === 'reversible' ? undefined : flow;
  const unusable = flow === 'reversible' || tags.impassable === 'yes' || tags.smoothness === 'impassable';
  const ramp = tags.highway?.endsWith('_link');
  const roundabout = isRoundabout(tags);
  const unpaved = tags.surface ? UNPAVED.has(tags.surface) : roadClass === 'track' && tags.tracktype !== 'grade1';
  const speedMps = parseSpeedMps(tags, oneWay);
  const lanes = parseLanes(tags, oneWay);
  const median = parseMedian(tags);
  const road: RoadAttributes = {
    roadClass,
    access: unusable ? 'closed' : accessOf(tags),
    speedMps: speedMps ?? defaultSpeedMps(roadClass, region, { ramp, slow: roundabout || unpaved }),
    lanes: lanes ?? defaultLanes(roadClass, { oneWay: !!oneWay, ramp: ramp || roundabout }),
    median: median ?? (roadClass === 'motorway' && oneWay && !ramp ? 'hard' : 'no'),
    speedOrigin: speedMps ? 'source' : 'inferred',
    lanesOrigin: lanes ? 'source' : 'inferred',
    medianOrigin: median ? 'source' : 'inferred',
  };
  if (oneWay) road.oneWay = oneWay;
  if (oneWay && allowsContraflow(tags, oneWay)) road.contraflow = true;
  if (tags['oneway:conditional']) road.timedOneWays = parseTimedOneWays(tags);
  const shutTimes = parseShutTimes(tags);
  if (shutTimes) road.shutTimes = shutTimes;
  if (!unusable && hasEmergencyAccess(tags)) road.emergencyAccess = true;
  if (hasTruckBan(tags)) road.truckBan = true;
  if (ramp) road.ramp = true;
  if (roundabout) road.roundabout = true;
  if (oneWay && tags.dual_carriageway === 'yes') road.divided = true;
  if (isSet(tags.bridge)) road.bridge = true;
  if (isSet(tags.tunnel)) road.tunnel = true;
  const layer = parseInt(tags.layer ?? '', 10);
  if (layer) road.layer = Math.max(-MAX_LAYER, Math.min(MAX_LAYER, layer));
  if (unpaved) road.unpaved = true;
  const limits = parseLimits(tags, region);
  if (limits) road.limits = limits;
  return road;
}
