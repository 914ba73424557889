import { TILE_PX, type TileAddress } from '../../shared/contract/tiles';
import type { TileStrokes } from '../../shared/coverage/report';
import type { LonLat } from '../../shared/geometry';
import { latToPx, lonToPx, pxToLat, pxToLon, worldSizePx } from '../../shared/mercator';
import { isPublicRoad } from '../../shared/road';
import { attributesOf, type RoadGraph } from '../map/graph';
import { searchIndex } from '../map/spatial-index';
import { pieceLine, piecesOn, type PieceTable } from './pieces';

const MARGIN_PX = 8;
const MINOR_ROADS_ZOOM = 14.5;

/** The pieces that touch a tile, grouped by band or by station. */
export function coverageTile(
  graph: RoadGraph,
  table: PieceTable,
  groupBy: 'band' | 'station',
  { zoom, x, y }: TileAddress,
): TileStrokes[] {
  const worldPx = worldSizePx(zoom);
  const [left, top] = [x * TILE_PX, y * TILE_PX];
  const segments = searchIndex(graph.segmentIndex, [
    pxToLon(left - MARGIN_PX, worldPx),
    pxToLat(top + TILE_PX + MARGIN_PX, worldPx),
    pxToLon(left + TILE_PX + MARGIN_PX, worldPx),
    pxToLat(top - MARGIN_PX, worldPx),
  ]);
  const toPixels = (line: LonLat[]) => {
    const pixels: number[] = [];
    for (const [lon, lat] of line) {
      const px = Math.round(2 * (lonToPx(lon, worldPx) - left)) / 2;
      const py = Math.round(2 * (latToPx(lat, worldPx) - top)) / 2;
      if (px !== pixels.at(-2) || py !== pixels.at(-1)) pixels.push(px, py);
    }
    return pixels;
  };

  const groups = new Map<number, TileStrokes>();
  for (const segment of segments) {
    const isMinor = !isPublicRoad(attributesOf(graph, segment));
    if (isMinor && zoom < MINOR_ROADS_ZOOM) continue;
    for (const piece of piecesOn(table, segment)) {
      const line = toPixels(pieceLine(graph, piece));
      if (line.length < 4) continue;
      const key = 2 * piece[groupBy] + Number(isMinor);
      const strokes = groups.get(key) ?? { group: piece[groupBy], isMinor, lines: [] };
      strokes.lines.push(line);
      groups.set(key, strokes);
    }
  }
  // The first band is drawn last, on top.
  return [...groups].sort(([a], [b]) => b - a).map(([, strokes]) => strokes);
}
