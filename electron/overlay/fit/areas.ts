import { bboxOf, distanceM, ringsContain, type LonLat } from '../../../shared/geometry';
import { segmentLine, type RoadGraph } from '../../map/graph';
import { searchIndex } from '../../map/spatial-index';
import { joinPieces, type Piece } from './walk';

/** Where the rings cross the straight line from a to b, as shares of it, with 0 and 1, in order. */
function crossings(rings: readonly LonLat[][], a: LonLat, b: LonLat): number[] {
  const shares = [0, 1];
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  for (const ring of rings) {
    ring.forEach((c, i) => {
      const d = ring[(i + 1) % ring.length];
      const [ex, ey, fx, fy] = [d[0] - c[0], d[1] - c[1], c[0] - a[0], c[1] - a[1]];
      const cross = dx * ey - dy * ex;
      const [share, onRing] = [(fx * ey - fy * ex) / cross, (fx * dy - fy * dx) / cross];
      if (share > 0 && share < 1 && onRing >= 0 && onRing <= 1) shares.push(share);
    });
  }
  return shares.sort((x, y) => x - y);
}

/** The parts of roads, at any level, that lie inside a polygon. */
export function piecesInside(graph: RoadGraph, rings: readonly LonLat[][]): Piece[] {
  return searchIndex(graph.segmentIndex, bboxOf(rings.flat())).flatMap((segment) => {
    const line = segmentLine(graph, segment);
    const inside: Piece[] = [];
    let alongM = 0;
    for (let i = 1; i < line.length; i++) {
      const [a, b, lengthM] = [line[i - 1], line[i], distanceM(line[i - 1], line[i])];
      const shares = crossings(rings, a, b);
      for (let j = 1; j < shares.length; j++) {
        const middle = (shares[j - 1] + shares[j]) / 2;
        if (!ringsContain(rings, [a[0] + (b[0] - a[0]) * middle, a[1] + (b[1] - a[1]) * middle])) continue;
        inside.push({ segment, from: alongM + shares[j - 1] * lengthM, to: alongM + shares[j] * lengthM });
      }
      alongM += lengthM;
    }
    return joinPieces(inside).map(({ from, to }) => ({ segment, from: from / alongM, to: to / alongM }));
  });
}
