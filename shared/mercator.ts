import { M_PER_DEGREE, RADIANS } from './geometry';

/** Web Mercator, as Leaflet draws it: pixels east and south from the world's north-west corner. */
export const worldSizePx = (zoom: number): number => 256 * 2 ** zoom;

export const lonToPx = (lon: number, worldPx: number): number => (lon / 360 + 0.5) * worldPx;
export const pxToLon = (x: number, worldPx: number): number => (x / worldPx - 0.5) * 360;

export function latToPx(lat: number, worldPx: number): number {
  const sin = Math.max(-0.9999, Math.min(0.9999, Math.sin(lat * RADIANS)));
  return (0.5 - Math.log((1 + sin) / (1 - sin)) / (4 * Math.PI)) * worldPx;
}

export function pxToLat(y: number, worldPx: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / worldPx))) / RADIANS;
}

export function metresPerPx(lat: number, zoom: number): number {
  return (360 * M_PER_DEGREE * Math.cos(lat * RADIANS)) / worldSizePx(zoom);
}
