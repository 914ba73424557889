import { addToGroup } from './groups';
import { distance, heading, mix, type Rect, type XY } from './plane';

/** A rectangle turned about its centre, clockwise in radians. */
export interface Box {
  centre: XY;
  width: number;
  height: number;
  angle: number;
}

export function boxOfRect([left, top, right, bottom]: Rect): Box {
  return { centre: [(left + right) / 2, (top + bottom) / 2], width: right - left, height: bottom - top, angle: 0 };
}

export function boxOfSegment(a: XY, b: XY, thickness: number): Box {
  return { centre: mix(a, b, 0.5), width: distance(a, b), height: thickness, angle: heading(a, b) };
}

/** Half the box's extent in a direction. */
function reach({ width, height, angle }: Box, direction: number): number {
  return (Math.abs(Math.cos(direction - angle)) * width + Math.abs(Math.sin(direction - angle)) * height) / 2;
}

export function boundsOf(box: Box): Rect {
  const across = reach(box, 0);
  const down = reach(box, Math.PI / 2);
  return [box.centre[0] - across, box.centre[1] - down, box.centre[0] + across, box.centre[1] + down];
}

export function isWithin(box: Box, frame: Rect): boolean {
  const bounds = boundsOf(box);
  return bounds[0] >= frame[0] && bounds[1] >= frame[1] && bounds[2] <= frame[2] && bounds[3] <= frame[3];
}

/** Two boxes are apart only if one of their four side directions shows a gap. */
export function boxesOverlap(a: Box, b: Box): boolean {
  const dx = b.centre[0] - a.centre[0];
  const dy = b.centre[1] - a.centre[1];
  const along = Math.abs(Math.cos(a.angle - b.angle));
  const across = Math.abs(Math.sin(a.angle - b.angle));
  return !showsGap(a, b, dx, dy, along, across) && !showsGap(b, a, dx, dy, along, across);
}

/** Along `own`'s two side directions. `along` and `across` are the cosine and sine of the angle between the boxes. */
function showsGap(own: Box, other: Box, dx: number, dy: number, along: number, across: number): boolean {
  const cos = Math.cos(own.angle);
  const sin = Math.sin(own.angle);
  return (
    2 * Math.abs(dx * cos + dy * sin) >= own.width + along * other.width + across * other.height ||
    2 * Math.abs(dy * cos - dx * sin) >= own.height + across * other.width + along * other.height
  );
}

const CELL = 48;

interface Entry<Owner> {
  box: Box;
  bounds: Rect;
  owner?: Owner;
}

/** Boxes in a grid, for asking what a new one would touch. */
export class BoxIndex<Owner = unknown> {
  private readonly cells = new Map<number, Entry<Owner>[]>();

  add(box: Box, owner?: Owner): void {
    const entry = { box, bounds: boundsOf(box), owner };
    for (const key of cellsOf(entry.bounds)) {
      addToGroup(this.cells, key, entry);
    }
  }

  /** Takes out the boxes that this owner has where `box` is. */
  remove(box: Box, owner: Owner): void {
    for (const key of cellsOf(boundsOf(box))) {
      this.cells.set(key, this.cells.get(key)?.filter((entry) => entry.owner !== owner) ?? []);
    }
  }

  touches(box: Box): boolean {
    return this.find(box, () => true);
  }

  ownersTouching(box: Box): Set<Owner | undefined> {
    const owners = new Set<Owner | undefined>();
    this.find(box, (owner) => !owners.add(owner));
    return owners;
  }

  private find(box: Box, accept: (owner?: Owner) => boolean): boolean {
    const own = boundsOf(box);
    for (const key of cellsOf(own)) {
      for (const { bounds, box: other, owner } of this.cells.get(key) ?? []) {
        if (bounds[0] > own[2] || bounds[2] < own[0] || bounds[1] > own[3] || bounds[3] < own[1]) continue;
        if (boxesOverlap(box, other) && accept(owner)) return true;
      }
    }
    return false;
  }
}

function cellsOf([left, top, right, bottom]: Rect): number[] {
  const keys: number[] = [];
  for (let x = Math.floor(left / CELL); x <= right / CELL; x++) {
    for (let y = Math.floor(top / CELL); y <= bottom / CELL; y++) keys.push(x * 4096 + y);
  }
  return keys;
}
