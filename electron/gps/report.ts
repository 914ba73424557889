import type { Point } from '../../shared/geometry';

/** What one sentence says. Each kind of sentence fills in a part. */
export interface Report {
  type: string;
  msOfDay?: number;
  /** The time was printed with no decimals. */
  isWholeSecond?: boolean;
  /** Midnight UTC of its date. */
  dayMs?: number;
  position?: Point;
  /** The receiver says that it has no fix. */
  isVoid?: boolean;
  isOld?: boolean;
  speedMps?: number;
  headingDeg?: number;
  /** The id of the vehicle that sent it. */
  unit?: string;
}

export const DAY_MS = 86_400_000;

export function xorOf(text: string): number {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum ^= text.charCodeAt(i);
  return sum;
}

/** Undefined for what is not on the globe, and for the 0,0 of a receiver that has yet to find itself. */
export function positionAt(lat: number, lon: number): Point | undefined {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0) ? { lat, lon } : undefined;
}

export const headingOf = (degrees?: number) => (degrees !== undefined && degrees <= 360 ? degrees % 360 : undefined);
