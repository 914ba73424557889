import { formatDistance, M_PER_FT, type Units } from '../units';
import { formatFlow } from './hydrant-class';
import { HOSE_REACH_M, type LaidHydrant, type WaterSource, type WaterSupply } from './supply';

const LONGEST_LAY_M = 1600;

/** Hose is counted in feet, never in miles, and rounded up: a short lay is no lay. */
export function formatLay(layM: number, units: Units = 'us'): string {
  if (layM > LONGEST_LAY_M) return formatDistance(layM, units);
  const [length, step, unit] = units === 'metric' ? [layM, 5, 'm'] : [layM / M_PER_FT, 10, 'ft'];
  return `${(Math.max(1, Math.ceil(length / step - 1e-9)) * step).toLocaleString('en-US')} ${unit}`;
}

/** "Class A, 1,200 gpm". */
export function ratingText({ class: rating, flowGpm }: LaidHydrant, units: Units = 'us'): string {
  return rating === 'unknown' ? 'Flow unknown' : `Class ${rating}, ${formatFlow(flowGpm, units)}`;
}

export function shortageText(status: Exclude<WaterSupply['status'], 'in-reach'>, units: Units = 'us'): string {
  if (status === 'no-data') return 'This map has no hydrant data';
  return `No working hydrant mapped within ${formatLay(HOSE_REACH_M, units)}`;
}

export const SOURCE_NAMES: Record<WaterSource['kind'], string> = {
  hydrant: 'Hydrant',
  'suction-point': 'Suction point',
  tank: 'Water tank',
  pond: 'Fire pond',
  'open-water': 'Open water (unverified)',
};

export const sourceDistanceText = ({ distanceM, byStreet }: WaterSource, units: Units = 'us'): string =>
  `${formatLay(distanceM, units)} ${byStreet ? 'by street' : 'in a straight line'}`;
