import { TILE_UNITS_PER_PX, type NetworkTile } from '../../../shared/contract/tiles';
import type { Control } from '../../../shared/road';
import { MPS_PER_MPH } from '../../../shared/units';
import { byZoom, pathsOf, stroke } from '../canvas/paths';
import type { Pen } from '../canvas/sheet';
import type { MapTheme } from '../context';

/** Outlines in a box from -10 to 10. Each control has its own shape, so colour is never the only sign. */
export const CONTROL_SYMBOLS: Record<Control, { name: string; fill: string; edge: string; outline: string }> = {
  preemptionSignal: { name: 'Pre-emption signal', fill: '#12308f', edge: '#ffffff', outline: 'M-9-9H9V9H-9Z' },
  signal: { name: 'Signal', fill: '#7fd0f7', edge: '#123a52', outline: 'M-8 0A8 8 0 0 1 8 0A8 8 0 0 1-8 0Z' },
  stop: { name: 'Stop', fill: '#f7931e', edge: '#4d2a00', outline: 'M0-9.5L9.5 0 0 9.5-9.5 0Z' },
  none: { name: 'No control', fill: '#ffffff', edge: '#4d5560', outline: 'M-4 0A4 4 0 0 1 4 0A4 4 0 0 1-4 0Z' },
};
/** Drawn over the pre-emption square. */
export const BOLT = 'M1.5-7-5 1.5H-.5L-1.5 7 5-1.5H.5Z';

export const NETWORK_ROAD_COLORS: Record<MapTheme, string> = { day: '#66707f', night: '#8d99aa' };

export function speedWidthPx(speedMps: number, zoom: number): number {
  const mph = Math.min(75, speedMps / MPS_PER_MPH);
  return Math.max(
    0.6,
    (mph / 25) ** 1.6 *
      2.2 *
      byZoom(zoom, [
        [10, 0.3],
        [14, 0.9],
        [18, 1.8],
      ]),
  );
}

export function drawNetworkRoads(pen: Pen, tile: NetworkTile, zoom: number, theme: MapTheme): void {
  for (const { speedMps, lines } of tile.roads) {
    stroke(pen, pathsOf(lines), NETWORK_ROAD_COLORS[theme], speedWidthPx(speedMps, zoom));
  }
}

export function drawControls(pen: Pen, tile: NetworkTile, zoom: number): void {
  const scale = byZoom(zoom, [
    [11, 0.5],
    [14, 0.85],
    [17, 1.1],
  ]);
  for (const { control, x, y } of tile.intersections) {
    const { fill, edge, outline } = CONTROL_SYMBOLS[control];
    const path = new Path2D(outline);
    pen.save();
    pen.translate(x / TILE_UNITS_PER_PX, y / TILE_UNITS_PER_PX);
    pen.scale(scale, scale);
    pen.fillStyle = fill;
    pen.fill(path);
    stroke(pen, [path], edge, 1.5);
    pen.fillStyle = edge;
    if (control === 'preemptionSignal') pen.fill(new Path2D(BOLT));
    pen.restore();
  }
}
