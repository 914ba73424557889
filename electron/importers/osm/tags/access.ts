import type { Access } from '../../../../shared/road';
import type { Tags } from '../elements';
import { listOf, splitConditional, words } from './values';

/** The most specific first. */
export const VEHICLE_KEYS = ['motorcar', 'motor_vehicle', 'vehicle'];
export const ACCESS_KEYS = [...VEHICLE_KEYS, 'access'];

/** The most open first, which is how a list of values is read. */
const MEANINGS: [Access, ReadonlySet<string | undefined>][] = [
  ['public', words('yes permissive designated official public discouraged')],
  ['destination', words('destination delivery customers customer local visitors')],
  ['private', words('private permit residents employees staff restricted military agricultural forestry service')],
  ['closed', words('no emergency psv bus taxi foot bicycle police')],
];
const OPEN_TO_EMERGENCY = words('yes designated official permissive destination private only');

function meaningOf(value: string | undefined): Access | undefined {
  if (!value) return undefined;
  const values = listOf(value.toLowerCase());
  return MEANINGS.find(([, known]) => values.some((item) => known.has(item)))?.[0];
}

/** Undefined if the tags do not say. */
export function parseAccess(tags: Tags, keys: readonly string[] = ACCESS_KEYS): Access | undefined {
  for (const key of keys) {
    const access = meaningOf(tags[key]);
    if (access) return access;
  }
  return undefined;
}

export function hasEmergencyAccess(tags: Tags): boolean {
  if (tags.emergency === 'no') return false;
  if (OPEN_TO_EMERGENCY.has(tags.emergency) || tags.service === 'emergency_access') return true;
  return ACCESS_KEYS.some((key) => tags[key]?.includes('emergency'));
}

export function hasTruckBan(tags: Tags): boolean {
  return (meaningOf(tags.hgv) ?? 'public') !== 'public';
}

/** The conditions under which an open road is shut to ordinary traffic, as the source words them. */
export function parseShutTimes(tags: Tags): string | undefined {
  const clauses = ACCESS_KEYS.flatMap((key) => splitConditional(tags[`${key}:conditional`]));
  const shut = clauses.filter(([value]) => (meaningOf(value) ?? 'public') !== 'public');
  return shut.map(([, condition]) => condition).join('; ') || undefined;
}
