import { inBookOrder, PageGrid, type Page } from '../../../shared/book/grid';
import {
  districtTitle,
  MAX_FEET_PER_INCH,
  MAX_PAGES,
  scaleName,
  USUAL_FEET_PER_INCH,
  type BookSettings,
} from '../../../shared/book/settings';
import type { BookArea } from '../../../shared/contract/book';
import { TurnoutError } from '../../../shared/errors';
import { bboxContains, bboxOf, ringsContain, type Bbox, type LonLat } from '../../../shared/geometry';
import { clipLine } from '../../../shared/labels/clip';
import { segmentCount, segmentLine } from '../../map/graph';
import type { MapPack } from '../../map/pack';
import { outlineOf } from '../marks';
import { isPrinted, pagesCalled } from '../page-content';

/** The ground that a book is for. */
export interface Area {
  name: string;
  /** Each is closed rings. Undefined for the whole map. */
  shapes?: LonLat[][][];
}

export interface BookPlan {
  settings: BookSettings;
  grid: PageGrid;
  area: Area;
  /** In book order. */
  pages: Page[];
  /** The numbers of this book's pages, and of the whole map's. */
  inBook: Set<string>;
  onMap: Set<string>;
}

export const districtNames = ({ districts }: MapPack): string[] =>
  [...new Set(districts.map(({ name }) => name))].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

export function areaOf(pack: MapPack, { bbox, district }: BookArea): Area {
  if (bbox)
    return {
      name: `The box ${bbox.map((degrees) => Number(degrees.toFixed(4))).join(', ')}`,
      shapes: [[outlineOf(bbox)]],
    };
  if (district === undefined) return { name: 'The whole map' };
  const keyOf = (name: string) => districtTitle(name.trim()).toLowerCase();
  const parts = pack.districts.filter(({ name }) => keyOf(name) === keyOf(district));
  if (parts.length === 0) {
    const names = districtNames(pack);
    const known =
      names.length > 0
        ? `It has ${names.slice(0, 40).join(', ')}${names.length > 40 ? '…' : '.'}`
        : 'It has no districts.';
    throw new TurnoutError('bad-input', `${pack.meta.name} has no district called "${district}". ${known}`);
  }
  return {
    name: districtTitle(parts[0].name),
    shapes: parts.map(({ rings }) => rings.map((ring) => [...ring, ring[0]])),
  };
}

export const areaHolds = ({ shapes }: Area, point: LonLat): boolean =>
  shapes?.some((rings) => ringsContain(rings, point)) ?? true;

function areaTouches(area: Area, bbox: Bbox): boolean {
  return areaHolds(area, [bbox[0], bbox[1]]) || !!area.shapes?.flat().some((ring) => clipLine(ring, bbox).length > 0);
}

function printedPages(pack: MapPack, grid: PageGrid): Page[] {
  const keyOf = ({ row, column }: Page) => `${row} ${column}`;
  const withRoads = new Map<string, Page>();
  let latest: Page | undefined;
  for (let segment = 0; segment < segmentCount(pack.graph); segment++) {
    const line = segmentLine(pack.graph, segment);
    // Most segments lie on the same page as the one before.
    if (line.every((point) => latest && bboxContains(latest.bbox, point))) continue;
    for (const page of grid.pagesIn(bboxOf(line))) {
      if (clipLine(line, page.bbox).length > 0) withRoads.set(keyOf(page), (latest = page));
    }
  }
  const sides = [...withRoads.values()].flatMap((page) => Object.values(grid.neighboursOf(page)).flat());
  const others = new Map(sides.filter((page) => !withRoads.has(keyOf(page))).map((page) => [keyOf(page), page]));
  return [...withRoads.values(), ...[...others.values()].filter((page) => isPrinted(pack, grid, page))].sort(
    inBookOrder,
  );
}

/** Which pages a book has. An area only picks among the whole map's pages, and never changes one. */
export function planBook(pack: MapPack, settings: BookSettings, asked: BookArea = {}): BookPlan {
  const area = areaOf(pack, asked);
  const grid = new PageGrid(settings);
  const all = printedPages(pack, grid);
  const pages = all.filter(({ bbox }) => areaTouches(area, bbox));
  const numbersOf = (some: Page[]) => new Set(some.map(({ number }) => number));
  return { settings, grid, area, pages, inBook: numbersOf(pages), onMap: numbersOf(all) };
}

/** The most detailed of the usual scales, beyond this one, at which the book is within the limit. */
export function planThatFits(pack: MapPack, settings: BookSettings, area: BookArea): BookPlan | undefined {
  for (const feetPerInch of [...USUAL_FEET_PER_INCH, MAX_FEET_PER_INCH]) {
    const plan = feetPerInch > settings.feetPerInch ? planBook(pack, { ...settings, feetPerInch }, area) : undefined;
    if (plan && plan.pages.length <= MAX_PAGES) return plan;
  }
  return undefined;
}

const grouped = (count: number) => count.toLocaleString('en-US');

export const tooLongText = ({ pages, settings }: BookPlan): string =>
  `At ${scaleName(settings.feetPerInch)} this book has ${grouped(pages.length)} map pages, and the limit is ${grouped(MAX_PAGES)}.`;

export function checkPlan(pack: MapPack, plan: BookPlan, area: BookArea): void {
  if (plan.pages.length === 0)
    throw new TurnoutError('not-found', `${plan.area.name} has no roads on ${pack.meta.name}.`);
  if (plan.pages.length > MAX_PAGES) {
    const other = planThatFits(pack, plan.settings, area);
    const offer = other
      ? `, or ${scaleName(other.settings.feetPerInch)}, which takes ${grouped(other.pages.length)}`
      : '';
    throw new TurnoutError('bad-input', `${tooLongText(plan)} Choose a district, a box or larger paper${offer}.`);
  }
  if (new Set(plan.pages.map(({ number }) => number)).size < plan.pages.length) {
    throw new TurnoutError(
      'bad-input',
      'This map is over 1,000 pages across, so page numbers would repeat. Choose a district, a box or a wider scale.',
    );
  }
}

/** The pages that a list such as "412-087, 412-088" names, in book order. */
export function pagesNamed(pack: MapPack, { grid, settings }: BookPlan, list: string): Page[] {
  const numbers = list
    .replace(/\s*[-‐‑–—]\s*/g, '-')
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (numbers.length === 0) throw new TurnoutError('bad-input', 'Give one or more page numbers, such as 412-087.');
  const pages = numbers.map((number) => {
    const [page, other] = pagesCalled(pack, grid, number);
    if (other) throw new TurnoutError('bad-input', `"${number}" could be page ${page.number} or ${other.number}.`);
    if (page) return page;
    throw new TurnoutError(
      'not-found',
      `${pack.meta.name} has no page "${number}" on this paper at ${scaleName(settings.feetPerInch)}.`,
    );
  });
  return [...new Map(pages.map((page) => [page.number, page])).values()].sort(inBookOrder);
}
