import type { RoadAttributes, RoadLabel } from '../../../../shared/road';
import type { Position } from '../layer';

/** Ends this near are one place. It is less than half a lane, so it never bridges a real gap. */
export const JOIN_TOLERANCE_M = 1.5;

export interface Centerline {
  /** Longitude, latitude and perhaps a height, in the file's own unit. */
  points: Position[];
  attributes: RoadAttributes;
  label: RoadLabel;
  /** From a pair of fields. Ends join only at the same level. */
  endLevels?: [number | undefined, number | undefined];
  /** From a single field. A bridge is above the road that it crosses, yet joins the roads at its ends. */
  level?: number;
}

/** Where a line is, vertically, at one place. */
export interface Height {
  endLevel?: number;
  level?: number;
  z?: number;
}

/** A bridge clears a road by more than this, in metres or in feet. */
const MIN_CLEARANCE = 3.5;
/** Beside a height greater than any bridge's, a zero means "not measured". */
const MAX_CLEARANCE = 40;

export const levelsDiffer = (a: Height, b: Height): boolean =>
  a.endLevel !== undefined && b.endLevel !== undefined && a.endLevel !== b.endLevel;

/** One seems to pass over the other, by its whole-line level or its height. */
export function seemApart(a: Height, b: Height): boolean {
  if (a.endLevel !== undefined && b.endLevel !== undefined) return false;
  if (a.level !== undefined && b.level !== undefined) return a.level !== b.level;
  if (a.z === undefined || b.z === undefined) return false;
  const rise = Math.abs(a.z - b.z);
  return rise > MIN_CLEARANCE && (rise < MAX_CLEARANCE || (a.z !== 0 && b.z !== 0));
}
