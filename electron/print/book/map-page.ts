import { centreOf, COLUMN_LETTERS, type Page } from '../../../shared/book/grid';
import { mapFrame, printableArea } from '../../../shared/book/paper';
import { PAPER_NAMES, scaleName } from '../../../shared/book/settings';
import type { Mark, Sheet } from '../../../shared/book/sheet';
import { clipLine } from '../../../shared/labels/clip';
import { addToGroup } from '../../../shared/labels/groups';
import { rectContains, Ruler, type Rect, type XY } from '../../../shared/labels/plane';
import type { PrintJob } from '../job';
import { drawMap, type DrawnMap } from '../map/draw-map';
import type { NamedLine } from '../map/street-names';
import { PaperView } from '../map/view';
import { compassAndScale, sheetOf } from '../margins';
import { GREY, link, outlineOf, path, rectangle, rectAround, text } from '../marks';
import type { BookPlan } from './plan';

export const INDEX_MAP_ID = 'indexmap';
export const idOfPage = (number: string): string => `page${number.replace('-', '')}`;

const GRID_INK = { stroke: '#8fb0cf', width: 0.45 };
export const OWN_GROUND_INK = { stroke: '#4d7ba8', width: 1.1 };
const GRID_TEXT = { size: 8, bold: true, color: '#2f5d8a', align: 'centre' } as const;
/** The cell that holds a name is the one to give, if the street runs this far in it. */
const ENOUGH_IN_CELL_PT = 10;
const LEAST_STUB_PT = 16;

/** Where a street is on one page. */
export interface Sighting {
  name: string;
  page: string;
  cell: string;
  lengthPt: number;
  isLabelled: boolean;
}

export interface MapPage {
  sheet: Sheet;
  sightings: Sighting[];
}

function sightingsOn({ streets, labels }: DrawnMap, page: Page, cells: { cell: string; rect: Rect }[]): Sighting[] {
  const lines = new Map<string, XY[][]>();
  for (const { name, line } of streets) addToGroup(lines, name, line);
  const anchors = new Map<string, XY[]>();
  for (const { street, anchor } of labels) addToGroup(anchors, street.name, anchor);
  return [...lines].flatMap(([name, own]) => {
    const crossed = cells.flatMap(({ cell, rect }) => {
      const lengthPt = own
        .flatMap((line) => clipLine(line, rect))
        .reduce((sum, piece) => sum + new Ruler(piece).length, 0);
      const isNamed =
        lengthPt >= ENOUGH_IN_CELL_PT && !!anchors.get(name)?.some((anchor) => rectContains(rect, anchor));
      return lengthPt > 0 ? [{ cell, lengthPt, isNamed }] : [];
    });
    const [best] = crossed.sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.lengthPt - a.lengthPt);
    return best
      ? [{ name, page: page.number, cell: best.cell, lengthPt: best.lengthPt, isLabelled: anchors.has(name) }]
      : [];
  });
}

function cellNames([left, top, right, bottom]: Rect, cells: { rect: Rect }[], columns: number): Mark[] {
  return cells.flatMap(({ rect }, i) => {
    const [x, y] = [left + (rect[0] + rect[2]) / 2, top + (rect[1] + rect[3]) / 2];
    return [
      ...(i < columns ? [top - 6, bottom + 6].map((edge) => text(COLUMN_LETTERS[i], [x, edge], GRID_TEXT)) : []),
      ...(i % columns === 0
        ? [left - 6, right + 6].map((edge) => text(String(i / columns + 1), [edge, y], GRID_TEXT))
        : []),
    ];
  });
}

function neighbourNames({ type }: PrintJob, plan: BookPlan, page: Page, [left, top, right, bottom]: Rect): Mark[] {
  const { north, south, west, east } = plan.grid.neighboursOf(page);
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const sides: [Page[], XY, number][] = [
    [north, [x, top - 17], 0],
    [south, [x, bottom + 17], 0],
    [west, [left - 18, y], -Math.PI / 2],
    [east, [right + 18, y], Math.PI / 2],
  ];
  return sides.flatMap(([pages, at, angle]) => {
    const printed = pages.filter(({ number }) => plan.onMap.has(number));
    if (printed.length === 0)
      return [text('No page on this side', at, { size: 7.5, color: GREY, align: 'centre', angle })];
    return printed.flatMap(({ number }, i) => {
      const centre: XY = [at[0] + (i - (printed.length - 1) / 2) * 130, at[1]];
      const isHere = plan.inBook.has(number);
      const words = isHere ? `See page ${number}` : `${number} is not in this book`;
      const width = type.width(words, 9, true);
      const style = isHere ? { size: 9, bold: true } : { size: 7.5, color: GREY };
      return [
        text(words, centre, { ...style, align: 'centre', angle }),
        ...(isHere
          ? [link(angle ? rectAround(centre, 12, width) : rectAround(centre, width, 12), idOfPage(number))]
          : []),
      ];
    });
  });
}

export function mapPage(job: PrintJob, plan: BookPlan, page: Page): MapPage {
  const { grid, settings } = plan;
  const { pack, paper, type } = job;
  const frame = mapFrame(paper);
  const view = new PaperView(frame, centreOf(page.bbox), grid.metresPerPt);
  const cells = grid.cellsOf(page).map(({ cell, bbox }) => ({ cell, rect: view.rectOf(bbox) }));
  const gridLines = path(
    cells.map(({ rect }) => outlineOf(rect)),
    GRID_INK,
  );
  const own = view.rectOf(page.bbox);
  // What lies only in the overlap is named on its own page, so here it comes last.
  const chooseNames = (all: NamedLine[]) =>
    all.map((street) =>
      clipLine(street.line, own).length > 0
        ? street
        : { ...street, insist: street.lengthPt > LEAST_STUB_PT, priority: 9 },
    );
  const map = drawMap(job, view, { underRoads: [gridLines, rectangle(own, OWN_GROUND_INK)], chooseNames });

  const [left, top, right] = printableArea(paper);
  const scale = pack.meta.positions === 'schematic' ? 'Not to scale' : scaleName(settings.feetPerInch);
  const scaleY = frame[3] + 26;
  const marks = [
    text(type.cut(job.title, right - left - 160, 11, true), [left, top + 11], { size: 11, bold: true }),
    text(`Page ${page.number}`, [right, top + 11], { size: 21, bold: true, align: 'right' }),
    link([right - 140, top, right, top + 22], INDEX_MAP_ID),
    ...map.marks,
    ...cellNames(frame, cells, grid.cells[0]),
    ...neighbourNames(job, plan, page, frame),
    ...compassAndScale(job, [left, scaleY], grid.metresPerPt),
    text(`${scale} on ${PAPER_NAMES[paper]}`, [right, scaleY], { size: 7.5, align: 'right' }),
  ];
  return {
    sheet: sheetOf(job, marks, { id: idOfPage(page.number), bookmark: ['Map pages', `Page ${page.number}`] }),
    sightings: sightingsOn(map, page, cells),
  };
}
