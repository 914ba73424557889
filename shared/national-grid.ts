import { forward } from 'mgrs';
import { toLonLat, type Point } from './geometry';

/** "18S UJ 2348 0647": truncated to 10 m, or to `digits` for each axis. The grid stops short of the poles. */
export function gridReference(point: Point, digits = 4): string | undefined {
  if (point.lat < -80 || point.lat > 84) return undefined;
  const parts = /^0?(\d+[A-Z])([A-Z]{2})(\d*)$/.exec(forward(toLonLat(point), digits));
  return parts ? [parts[1], parts[2], parts[3].slice(0, digits), parts[3].slice(digits)].join(' ').trim() : undefined;
}
