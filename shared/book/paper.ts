import type { Rect, XY } from '../labels/plane';
import type { Paper } from './settings';

/** Everything on paper is measured in points. */
export const PT_PER_INCH = 72;
export const PAPER_SIZES: Record<Paper, XY> = { letter: [612, 792], tabloid: [792, 1224], a4: [595.28, 841.89] };

/** What an office printer can reach, with room to punch the left side. */
export function printableArea(paper: Paper): Rect {
  const [width, height] = PAPER_SIZES[paper];
  return [42, 24, width - 24, height - 22];
}

/** The map on a page, inside its heading, neighbours' names and scale bar. */
export function mapFrame(paper: Paper): Rect {
  const [left, top, right, bottom] = printableArea(paper);
  return [left + 22, top + 50, right - 22, bottom - 52];
}
