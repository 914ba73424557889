import type { MapInfo } from '../map-info';

const YEAR_MS = 365.25 * 86_400_000;

type Dated = Pick<MapInfo, 'dataDate' | 'importedAt'>;

const dateOf = (iso: string, timeZone?: string) =>
  new Date(iso).toLocaleDateString('en-US', { dateStyle: 'long', timeZone });

export function datesText({ dataDate, importedAt }: Dated): string {
  return `${dataDate ? `Data of ${dateOf(dataDate, 'UTC')}` : 'Data undated'}. Imported ${dateOf(importedAt)}.`;
}

/** Whole years. Undated data is at least as old as its import. */
export function ageYears({ dataDate, importedAt }: Dated, now: Date): number {
  return Math.max(0, Math.floor((now.getTime() - Date.parse(dataDate ?? importedAt)) / YEAR_MS)) || 0;
}

export const yearsText = (years: number): string => `over ${years === 1 ? 'a year' : `${years} years`} old`;

/** Nothing for data that is dated and under a year old. */
export function ageWarning(map: Dated, now: Date): string | undefined {
  const years = ageYears(map, now);
  if (years > 0) return `This map is ${yearsText(years)}. Newer streets, addresses and hydrants are not on it.`;
  return map.dataDate ? undefined : 'The data states no date, so it may be older than its import.';
}
