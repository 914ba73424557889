import { printableArea } from '../../shared/book/paper';
import type { Mark, Sheet } from '../../shared/book/sheet';
import type { Rect, XY } from '../../shared/labels/plane';
import type { PrintJob } from './job';
import { text, type TextStyle } from './marks';
import { FOOTER_HEIGHT, heading, HEADING_HEIGHT, sheetOf } from './margins';

/** Something that is never split between columns. */
export interface Block {
  height: number;
  draw: (corner: XY) => Mark[];
  /** What it is filed under, for the top of the sheet. */
  name?: string;
  /** A heading, which is never left at the foot of a column. */
  staysWithNext?: boolean;
}

export const LEADING = 1.28;
const GUTTER = 14;

export const gap = (height: number): Block => ({ height, draw: () => [] });

/** One block for each row, so that a long text can run on to the next column. */
export function paragraph({ type }: PrintJob, words: string, width: number, style: TextStyle): Block[] {
  const height = style.size * LEADING;
  return type
    .wrap(words, width, style.size, style.bold)
    .map((row) => ({ height, draw: ([x, y]) => [text(row, [x, y + height / 2], style)] }));
}

export function together(blocks: Block[]): Block {
  return {
    height: blocks.reduce((sum, { height }) => sum + height, 0),
    draw: ([x, y]) => blocks.flatMap((block) => block.draw([x, (y += block.height) - block.height])),
  };
}

/** As many equal columns as fit, each at least this wide. */
export function columnsIn([left, top, right, bottom]: Rect, leastWidth: number): Rect[] {
  const count = Math.max(1, Math.floor((right - left + GUTTER) / (leastWidth + GUTTER)));
  const pitch = (right - left + GUTTER) / count;
  return Array.from({ length: count }, (_, i) => [left + i * pitch, top, left + (i + 1) * pitch - GUTTER, bottom]);
}

export const widthOf = ([left, , right]: Rect): number => right - left;

export function bodyOf({ paper }: PrintJob): Rect {
  const [left, top, right, bottom] = printableArea(paper);
  return [left, top + HEADING_HEIGHT, right, bottom - FOOTER_HEIGHT];
}

/** Sets blocks down the columns from `first`, and tells which is the next that did not fit. */
export function fill(columns: Rect[], blocks: Block[], first = 0): { marks: Mark[]; next: number } {
  const marks: Mark[] = [];
  let next = first;
  for (const [left, top, , bottom] of columns) {
    for (let y = top; next < blocks.length; y += blocks[next++].height) {
      const { height, staysWithNext, draw } = blocks[next];
      const needed = height + (staysWithNext ? (blocks.at(next + 1)?.height ?? 0) : 0);
      if (y > top && y + needed > bottom) break;
      marks.push(...draw([left, y]));
    }
  }
  return { marks, next };
}

/** A list over as many sheets as it takes. Links know the first as `id`. */
export function* listSheets(
  job: PrintJob,
  title: string,
  columns: Rect[],
  blocks: Block[],
  id?: string,
): Generator<Sheet> {
  for (let first = 0; first < blocks.length;) {
    const { marks, next } = fill(columns, blocks, first);
    const names = blocks.slice(first, next).flatMap(({ name }) => (name ? [job.type.cut(name, 110, 9)] : []));
    const span = names.length > 1 ? `${names[0]} – ${names[names.length - 1]}` : names.join();
    yield sheetOf(job, [...heading(job, title, span), ...marks], {
      id: first === 0 ? id : undefined,
      bookmark: [title, span],
    });
    first = next;
  }
}
