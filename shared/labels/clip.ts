import { mix, rectContains, type Rect, type XY } from './plane';

/** The shares of the way from a to b between which the segment is inside. */
function insideShares(a: XY, b: XY, rect: Rect): [from: number, to: number] | undefined {
  let [from, to] = [0, 1];
  for (let axis = 0; axis < 2; axis++) {
    const change = b[axis] - a[axis];
    if (change === 0) {
      if (a[axis] < rect[axis] || a[axis] > rect[axis + 2]) return undefined;
      continue;
    }
    const low = (rect[axis] - a[axis]) / change;
    const high = (rect[axis + 2] - a[axis]) / change;
    from = Math.max(from, Math.min(low, high));
    to = Math.min(to, Math.max(low, high));
  }
  return from < to ? [from, to] : undefined;
}

/** The pieces of a line that are inside the rectangle. */
export function clipLine(line: XY[], rect: Rect): XY[][] {
  if (line.length < 2) return [];
  if (line.every((point) => rectContains(rect, point))) return [line];
  const pieces: XY[][] = [];
  let piece: XY[] | undefined;
  for (let i = 1; i < line.length; i++) {
    const shares = insideShares(line[i - 1], line[i], rect);
    if (shares) {
      if (!piece) pieces.push((piece = [shares[0] === 0 ? line[i - 1] : mix(line[i - 1], line[i], shares[0])]));
      piece.push(shares[1] === 1 ? line[i] : mix(line[i - 1], line[i], shares[1]));
    }
    if (!shares || shares[1] < 1) piece = undefined;
  }
  return pieces;
}

/** Sutherland-Hodgman. The result runs along the rectangle's sides where the ring was outside. */
export function clipRing(ring: XY[], rect: Rect): XY[] {
  if (ring.every((point) => rectContains(rect, point))) return ring;
  let points = ring;
  rect.forEach((limit, side) => {
    const axis = side % 2;
    const isInside = (point: XY) => (side < 2 ? point[axis] >= limit : point[axis] <= limit);
    const kept: XY[] = [];
    for (let i = 0, before = points.length - 1; i < points.length; before = i++) {
      const a = points[before];
      const b = points[i];
      if (isInside(a) !== isInside(b)) kept.push(mix(a, b, (limit - a[axis]) / (b[axis] - a[axis])));
      if (isInside(b)) kept.push(b);
    }
    points = kept;
  });
  return points;
}
