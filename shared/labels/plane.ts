/** A position on a screen or a page, with y running down. */
export type XY = [x: number, y: number];
export type Rect = [left: number, top: number, right: number, bottom: number];

export const distance = (a: XY, b: XY): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
export const heading = (from: XY, to: XY): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
export const mix = (a: XY, b: XY, share: number): XY => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
export const step = ([x, y]: XY, angle: number, by: number): XY => [x + Math.cos(angle) * by, y + Math.sin(angle) * by];
export const grow = ([left, top, right, bottom]: Rect, by: number): Rect => [
  left - by,
  top - by,
  right + by,
  bottom + by,
];

export function rectContains([left, top, right, bottom]: Rect, [x, y]: XY): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function distanceToSegment(point: XY, a: XY, b: XY): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const x = point[0] - a[0];
  const y = point[1] - a[1];
  const share = dx || dy ? Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy))) : 0;
  return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
}

export function distanceToLine(point: XY, line: readonly XY[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) least = Math.min(least, distanceToSegment(point, line[i - 1], line[i]));
  return least;
}

/** A line of two points or more, read by distance along it. */
export class Ruler {
  readonly length: number;
  private readonly marks = [0];

  constructor(readonly line: readonly XY[]) {
    for (let i = 1; i < line.length; i++) this.marks.push(this.marks[i - 1] + distance(line[i - 1], line[i]));
    this.length = this.marks[line.length - 1];
  }

  at(along: number): XY {
    const end = this.pointAfter(along);
    const piece = this.marks[end] - this.marks[end - 1];
    const share = piece ? (along - this.marks[end - 1]) / piece : 0;
    return mix(this.line[end - 1], this.line[end], Math.max(0, Math.min(1, share)));
  }

  /** The line's own points between two distances. */
  between(from: number, to: number): XY[] {
    return this.line.slice(this.pointAfter(from), this.pointAfter(to));
  }

  private pointAfter(along: number): number {
    let [low, high] = [1, this.line.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.marks[middle] > along) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Douglas-Peucker. Both ends stay. */
export function simplify(line: XY[], tolerance: number): XY[] {
  if (line.length <= 2) return line;
  const kept = [line[0]];
  const ends = [line.length - 1];
  for (let start = 0; ends.length > 0;) {
    const end = ends[ends.length - 1];
    let [farthest, most] = [0, tolerance];
    for (let i = start + 1; i < end; i++) {
      const off = distanceToSegment(line[i], line[start], line[end]);
      if (off > most) {
        farthest = i;
        most = off;
      }
    }
    if (farthest) ends.push(farthest);
    else {
      kept.push(line[end]);
      ends.pop();
      start = end;
    }
  }
  return kept;
}
