import * as library from 'mgrs';
import { toLonLat, type LonLat, type Point } from './geometry';

/** A bundler sees the library's named exports, but Node's own loader only a default one. */
const { forward, toPoint } = (Reflect.get(library, 'default') ?? library) as typeof library;

/** The middle of a full reference's square. Undefined if the grid has no such square. */
export function gridLocation(reference: string): LonLat | undefined {
  try {
    const location = toPoint(reference.replaceAll(' ', ''));
    return Math.abs(location[0]) <= 180 && Math.abs(location[1]) <= 90 ? location : undefined;
  } catch {
    return undefined;
  }
}

/** "18S UJ 2348 0647": truncated to 10 m, or to `digits` for each axis. The grid stops short of the poles. */
export function gridReference(point: Point, digits = 4): string | undefined {
  if (point.lat < -80 || point.lat > 84) return undefined;
  const parts = /^0?(\d+[A-Z])([A-Z]{2})(\d*)$/.exec(forward(toLonLat(point), digits));
  return parts ? [parts[1], parts[2], parts[3].slice(0, digits), parts[3].slice(digits)].join(' ').trim() : undefined;
}
