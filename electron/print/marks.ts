import type { Ink, Mark, TextMark } from '../../shared/book/sheet';
import type { Rect, XY } from '../../shared/labels/plane';

export const WHITE = '#ffffff';
export const GREY = '#555555';
export const RULE = '#999999';
export const RED = '#b3141c';

export type TextStyle = Omit<TextMark, 'kind' | 'text' | 'at'>;

export const text = (words: string, at: XY, style: TextStyle): TextMark => ({
  kind: 'text',
  text: words,
  at,
  ...style,
});
export const path = (lines: XY[][], ink: Ink): Mark => ({ kind: 'path', lines, ...ink });
export const line = (from: XY, to: XY, ink: Ink): Mark => path([[from, to]], ink);
export const circle = (at: XY, radius: number, ink: Ink): Mark => ({ kind: 'circle', at, radius, ...ink });
export const link = (rect: Rect, to: string): Mark => ({ kind: 'link', rect, to });

export function outlineOf([left, top, right, bottom]: Rect): XY[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
}

export const rectangle = (rect: Rect, ink: Ink): Mark => path([outlineOf(rect)], ink);
export const rectAround = ([x, y]: XY, width: number, height = width): Rect => [
  x - width / 2,
  y - height / 2,
  x + width / 2,
  y + height / 2,
];

/** A small shape, given as x, y, x, y... about its own centre, and turned clockwise. */
export function shapeAt([x, y]: XY, corners: number[], angle = 0): XY[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Array.from({ length: corners.length / 2 }, (_, i) => {
    const [along, across] = [corners[2 * i], corners[2 * i + 1]];
    return [x + along * cos - across * sin, y + along * sin + across * cos];
  });
}
