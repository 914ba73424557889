import type { Hydrant } from '../../../../shared/place';
import type { Tags } from '../elements';
import { words } from './values';

const KINDS = new Map<string | undefined, Hydrant['kind']>([
  ['fire_hydrant', 'hydrant'],
  ['suction_point', 'suction-point'],
  ['water_tank', 'tank'],
  ['fire_water_pond', 'pond'],
]);
const BROKEN = words('broken closed out_of_order out_of_service non_operational');

const LITRES_PER_GALLON = 3.785411784;
const GPM_PER_UNIT: [RegExp, number][] = [
  [/^(us)?(gpm|gal\/min)$/, 1],
  [/^(l\/min|lpm)$/, 1 / LITRES_PER_GALLON],
  [/^l\/s$/, 60 / LITRES_PER_GALLON],
  [/^m[3³]\/h$/, 1000 / 60 / LITRES_PER_GALLON],
];

/** A number with no unit is left unknown, since mappers mean several things by it. */
function parseFlowGpm(value: string | undefined): number | undefined {
  const text = value?.toLowerCase().replace(/\s|,(?=\d{3})/g, '') ?? '';
  const [, digits, unit] = /^(\d+(?:\.\d+)?)(?:-\d+)?(\D.*)$/.exec(text) ?? [];
  const factor = GPM_PER_UNIT.find(([pattern]) => pattern.test(unit))?.[1];
  return (factor && Math.round(Number(digits) * factor)) || undefined;
}

export function parseWaterSource(tags: Tags): Pick<Hydrant, 'kind' | 'flowGpm' | 'outOfService'> | undefined {
  const inUse = KINDS.get(tags.emergency) ?? (tags.amenity === 'fire_hydrant' ? 'hydrant' : undefined);
  const kind = inUse ?? KINDS.get(tags['disused:emergency']);
  if (!kind) return undefined;
  const flowGpm = parseFlowGpm(tags.flow_rate);
  const outOfService = !inUse || tags.disused === 'yes' || BROKEN.has(tags.operational_status);
  return {
    // A dry hydrant on a pond has no pressure: the engine must draft from it.
    kind: tags['fire_hydrant:pressure'] === 'suction' ? 'suction-point' : kind,
    ...(flowGpm && { flowGpm }),
    ...(outOfService && { outOfService }),
  };
}
