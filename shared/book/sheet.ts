import type { Rect, XY } from '../labels/plane';

export interface Ink {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
}

export interface TextMark {
  kind: 'text';
  text: string;
  /** The middle of its capitals' height, at its left end, centre or right end. */
  at: XY;
  align?: 'centre' | 'right';
  size: number;
  bold?: boolean;
  color?: string;
  /** Clockwise about `at`, in radians. */
  angle?: number;
}

/** Something on paper, in points from the top left corner. A filled path is closed, by the even-odd rule. */
export type Mark =
  | TextMark
  | ({ kind: 'path'; lines: XY[][] } & Ink)
  | ({ kind: 'circle'; at: XY; radius: number } & Ink)
  | { kind: 'link'; rect: Rect; to: string }
  /** Its marks are measured from the rectangle's corner, and cut off at its sides. */
  | { kind: 'window'; rect: Rect; marks: Mark[] };

/** One side of paper. The PDF and the window's preview are both drawn from it. */
export interface Sheet {
  size: XY;
  marks: Mark[];
  /** What links call it. */
  id?: string;
  /** Its place in the bookmarks: a title, after its group's if it has one. */
  bookmark?: string[];
}

export const BLACK = '#111111';
/** From the middle of a capital to the baseline. */
export const BASELINE_EM = 0.364;
