import { TILE_PX, TILE_UNITS_PER_PX, type TileAddress, type TileLine } from '../../shared/contract/tiles';
import type { Bbox } from '../../shared/geometry';
import { clipLine, clipRing } from '../../shared/labels/clip';
import { grow, simplify, type Rect, type XY } from '../../shared/labels/plane';
import { latToPx, lonToPx, pxToLat, pxToLon, worldSizePx } from '../../shared/mercator';
import { E7 } from '../map/graph';

/** Wider than half the widest road or symbol, so that one just outside a tile still paints its edge. */
const TILE_MARGIN_PX = 28;
const TOLERANCE_PX = 0.3;

/** A rectangle of the projected world. What it returns is in pixels from its own corner. */
export class Viewport {
  readonly frame: Rect;
  readonly bbox: Bbox;
  private readonly worldPx: number;

  constructor(
    readonly zoom: number,
    private readonly corner: XY,
    [width, height]: XY,
    marginPx = 0,
  ) {
    const worldPx = (this.worldPx = worldSizePx(zoom));
    const [left, top, right, bottom] = (this.frame = grow([0, 0, width, height], marginPx));
    const [x, y] = corner;
    this.bbox = [
      pxToLon(x + left, worldPx),
      pxToLat(y + bottom, worldPx),
      pxToLon(x + right, worldPx),
      pxToLat(y + top, worldPx),
    ];
  }

  static ofTile({ zoom, x, y }: TileAddress): Viewport {
    return new Viewport(zoom, [x * TILE_PX, y * TILE_PX], [TILE_PX, TILE_PX], TILE_MARGIN_PX);
  }

  project(lon: number, lat: number): XY {
    return [lonToPx(lon, this.worldPx) - this.corner[0], latToPx(lat, this.worldPx) - this.corner[1]];
  }

  /** Adds stored points to a line, leaving out those within a pixel of the one before. The last is always kept. */
  trace(lonE7: Int32Array, latE7: Int32Array, first: number, end: number, line: XY[] = []): XY[] {
    const nearE7 = (0.6 * 360 * E7) / this.worldPx;
    for (let point = first, kept = first; point < end; point++) {
      const inner = point > first && point < end - 1;
      if (inner && Math.abs(lonE7[point] - lonE7[kept]) + Math.abs(latE7[point] - latE7[kept]) < nearE7) continue;
      line.push(this.project(lonE7[point] / E7, latE7[point] / E7));
      kept = point;
    }
    return line;
  }

  visibleLines(line: XY[]): XY[][] {
    return clipLine(line, this.frame).map((piece) => simplify(piece, TOLERANCE_PX));
  }

  /** Empty if nothing of the ring shows. */
  visibleRing(ring: XY[]): XY[] {
    const visible = simplify(clipRing(ring, this.frame), TOLERANCE_PX);
    return visible.length < 3 ? [] : visible;
  }
}

export function toTileLine(line: XY[]): TileLine {
  const flat: TileLine = [];
  // Adding 0 turns -0 into 0, as JSON would.
  for (const [x, y] of line) flat.push(Math.round(x * TILE_UNITS_PER_PX) + 0, Math.round(y * TILE_UNITS_PER_PX) + 0);
  return flat;
}
