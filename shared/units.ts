export const M_PER_FT = 0.3048;
export const M_PER_MILE = 1609.344;
export const MPS_PER_MPH = 0.44704;
export const MPS_PER_KPH = 1 / 3.6;
export const KG_PER_LB = 0.45359237;

export type Units = 'us' | 'metric';

const roundTo = (value: number, step: number): number => Math.round(value / step) * step;
const grouped = (value: number): string => Math.round(value).toLocaleString('en-US');

/** Rounded as a person would say it: "250 ft", "1.2 mi". */
export function formatDistance(distanceM: number, units: Units = 'us'): string {
  const [small, smallUnit, large, largeUnit] =
    units === 'metric'
      ? [distanceM, 'm', distanceM / 1000, 'km']
      : [distanceM / M_PER_FT, 'ft', distanceM / M_PER_MILE, 'mi'];
  const rounded = roundTo(small, small < 300 ? 10 : 50);
  if (rounded < 1000) return `${rounded} ${smallUnit}`;
  return `${large < 100 ? large.toFixed(1) : grouped(large)} ${largeUnit}`;
}

export function formatDuration(durationS: number): string {
  const seconds = roundTo(durationS, 5);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 600) return `${Math.floor(seconds / 60)} min${seconds % 60 ? ` ${seconds % 60} s` : ''}`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function formatSpeed(speedMps: number, units: Units = 'us'): string {
  return units === 'metric'
    ? `${Math.round(speedMps / MPS_PER_KPH)} km/h`
    : `${Math.round(speedMps / MPS_PER_MPH)} mph`;
}

/** A clearance or a rig's size, as it is posted: 11' 6" or 3.5 m. */
export function formatSize(sizeM: number, units: Units = 'us'): string {
  if (units === 'metric') return `${Number(sizeM.toFixed(2))} m`;
  const inches = Math.round((sizeM / M_PER_FT) * 12);
  return `${Math.floor(inches / 12)}' ${inches % 12}"`;
}

export function formatWeight(weightKg: number, units: Units = 'us'): string {
  return units === 'metric' ? `${Number((weightKg / 1000).toFixed(1))} t` : `${grouped(weightKg / KG_PER_LB)} lb`;
}
