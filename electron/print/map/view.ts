import { centreOf } from '../../../shared/book/grid';
import type { Bbox, LonLat } from '../../../shared/geometry';
import type { Rect, XY } from '../../../shared/labels/plane';
import { latToPx, lonToPx, metresPerPx, worldSizePx } from '../../../shared/mercator';
import { Viewport } from '../../basemap/viewport';

/** So that a road just outside still paints its edge. */
const MARGIN_PT = 8;

/** A map in a rectangle of a sheet. Its viewport's pixels are points, from that rectangle's corner. */
export class PaperView extends Viewport {
  /** The part that shows. */
  readonly shown: Rect;

  constructor(
    readonly rect: Rect,
    [lon, lat]: LonLat,
    readonly metresPerPt: number,
  ) {
    const size: XY = [rect[2] - rect[0], rect[3] - rect[1]];
    const zoom = Math.log2(metresPerPx(lat, 0) / metresPerPt);
    const worldPx = worldSizePx(zoom);
    super(zoom, [lonToPx(lon, worldPx) - size[0] / 2, latToPx(lat, worldPx) - size[1] / 2], size, MARGIN_PT);
    this.shown = [0, 0, ...size];
  }

  static fitting(rect: Rect, bbox: Bbox, paddingPt: number, leastMetresPerPt = 0): PaperView {
    const [left, top, right, bottom] = new PaperView(rect, centreOf(bbox), 1).rectOf(bbox);
    const across = (right - left) / (rect[2] - rect[0] - 2 * paddingPt);
    const down = (bottom - top) / (rect[3] - rect[1] - 2 * paddingPt);
    return new PaperView(rect, centreOf(bbox), Math.max(across, down, leastMetresPerPt));
  }

  rectOf([west, south, east, north]: Bbox): Rect {
    return [...this.project(west, north), ...this.project(east, south)];
  }
}
