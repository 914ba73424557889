import { TILE_UNITS_PER_PX, type TileLine } from '../../../shared/contract/tiles';
import type { Pen } from './sheet';

export function pathOf(lines: readonly TileLine[], closed = false): Path2D {
  const path = new Path2D();
  for (const line of lines) {
    path.moveTo(line[0] / TILE_UNITS_PER_PX, line[1] / TILE_UNITS_PER_PX);
    for (let i = 2; i < line.length; i += 2) path.lineTo(line[i] / TILE_UNITS_PER_PX, line[i + 1] / TILE_UNITS_PER_PX);
    if (closed) path.closePath();
  }
  return path;
}

/** With no GPU, filling one path slows with the square of its edges, so many lines are drawn a few at a time. */
const LINES_PER_PATH = 16;

export function pathsOf(lines: readonly TileLine[]): Path2D[] {
  const paths: Path2D[] = [];
  for (let i = 0; i < lines.length; i += LINES_PER_PATH) paths.push(pathOf(lines.slice(i, i + LINES_PER_PATH)));
  return paths;
}

export function stroke(
  pen: Pen,
  paths: Path2D[],
  color: string,
  widthPx: number,
  cap: CanvasLineCap = 'round',
  dash: number[] = [],
): void {
  pen.strokeStyle = color;
  pen.lineWidth = widthPx;
  pen.lineCap = cap;
  pen.setLineDash(dash);
  for (const path of paths) pen.stroke(path);
}

/** A value that changes smoothly through the given [zoom, value] stops, and holds beyond them. */
export function byZoom(zoom: number, stops: readonly (readonly [zoom: number, value: number])[]): number {
  const next = stops.findIndex(([stopZoom]) => stopZoom > zoom);
  if (next <= 0) return stops[next === 0 ? 0 : stops.length - 1][1];
  const [[fromZoom, from], [toZoom, to]] = [stops[next - 1], stops[next]];
  return from * (to / from) ** ((zoom - fromZoom) / (toZoom - fromZoom));
}
