import type { RoadClass } from '../../../../shared/road';
import { MPS_PER_KPH, MPS_PER_MPH } from '../../../../shared/units';
import type { Tags } from '../elements';
import { firstOf, listOf, type Region } from './values';

const DEFAULTS: Record<RoadClass, [usMph: number, otherKph: number]> = {
  motorway: [65, 110],
  trunk: [55, 80],
  primary: [45, 60],
  secondary: [35, 50],
  tertiary: [30, 50],
  unclassified: [30, 40],
  residential: [25, 30],
  livingStreet: [10, 10],
  service: [15, 20],
  alley: [10, 15],
  track: [10, 15],
  parkingAisle: [10, 10],
  driveway: [10, 10],
  path: [5, 10],
};
const RAMP_SHARE = 0.65;
const MAX_KPH = 200;

/** What a zone code such as "DE:urban" means. The country's own entry wins. */
const ZONE_KPH = new Map([
  ['walk', 7],
  ['living_street', 10],
  ['bicycle_road', 30],
  ['urban', 50],
  ['rural', 80],
  ['trunk', 100],
  ['motorway', 120],
  ['de:rural', 100],
  ['at:rural', 100],
  ['pt:rural', 90],
  ['nsl_restricted', 48],
  ['nsl_single', 97],
  ['nsl_dual', 113],
]);

function speedOf(value: string): number | undefined {
  const plain = /^(\d+(?:\.\d+)?) ?(mph|km\/h|kmh|kph)?$/.exec(value);
  if (plain) return Number(plain[1]) * (plain[2] === 'mph' ? MPS_PER_MPH : MPS_PER_KPH);
  const zone = /^([a-z]{2}):(?:zone:?)?(\d+)$/.exec(value);
  if (zone) return Number(zone[2]) * (/gb|uk|us/.test(zone[1]) ? MPS_PER_MPH : MPS_PER_KPH);
  if (value.startsWith('us:')) return undefined;
  const kph = ZONE_KPH.get(value) ?? ZONE_KPH.get(value.replace(/^[a-z-]+:/, ''));
  return kph && kph * MPS_PER_KPH;
}

/** The lowest of a list. */
function lowestMps(value: string | undefined): number | undefined {
  if (!value) return undefined;
  const speeds = listOf(value.toLowerCase())
    .map((item) => speedOf(item) ?? 0)
    .filter((mps) => mps > 0 && mps <= MAX_KPH * MPS_PER_KPH);
  return speeds.length > 0 ? speeds.reduce((a, b) => Math.min(a, b)) : undefined;
}

/** The posted speed, or undefined. */
export function parseSpeedMps(tags: Tags, oneWay?: 'forward' | 'backward'): number | undefined {
  const forward = oneWay === 'backward' ? undefined : tags['maxspeed:forward'];
  const backward = oneWay === 'forward' ? undefined : tags['maxspeed:backward'];
  const directed = lowestMps(forward && backward ? `${forward};${backward}` : (forward ?? backward));
  return (
    (oneWay && directed) ??
    lowestMps(tags.maxspeed) ??
    directed ??
    lowestMps(firstOf(tags, ['maxspeed:type', 'zone:maxspeed', 'maxspeed:advisory']))
  );
}

export function defaultSpeedMps(
  roadClass: RoadClass,
  region: Region,
  form: { ramp?: boolean; slow?: boolean },
): number {
  const column = region === 'us' ? 0 : 1;
  let speed = DEFAULTS[roadClass][column];
  if (form.ramp) speed = Math.round((speed * RAMP_SHARE) / 5) * 5;
  if (form.slow) speed = Math.min(speed, DEFAULTS.residential[column]);
  return speed * (region === 'us' ? MPS_PER_MPH : MPS_PER_KPH);
}
