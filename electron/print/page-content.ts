import type { Page, PageGrid } from '../../shared/book/grid';
import { bboxContains, toLonLat, type Bbox } from '../../shared/geometry';
import { clipLine } from '../../shared/labels/clip';
import { segmentLine } from '../map/graph';
import type { MapPack } from '../map/pack';
import { searchIndex } from '../map/spatial-index';

export function hasRoad({ graph }: MapPack, bbox: Bbox): boolean {
  return searchIndex(graph.segmentIndex, bbox).some((each) => clipLine(segmentLine(graph, each), bbox).length > 0);
}

/** A page is printed if it has a road, or lies beside one that has and holds something that a crew could be sent to. */
export function isPrinted(pack: MapPack, grid: PageGrid, page: Page): boolean {
  if (hasRoad(pack, page.bbox)) return true;
  const holdsSomething =
    searchIndex(pack.addresses.points.index, page.bbox).length > 0 ||
    [pack.places, pack.hydrants].some((points) => points.some((point) => bboxContains(page.bbox, toLonLat(point))));
  const sides = Object.values(grid.neighboursOf(page)).flat();
  return holdsSomething && sides.some(({ bbox }) => hasRoad(pack, bbox));
}

/** The printed pages that a typed number could mean. The first digit of its row and of its column may be left off. */
export function pagesCalled(pack: MapPack, grid: PageGrid, text: string): Page[] {
  const [, row, column] = /^(\d{1,3})\s*[-‐‑–— ]\s*(\d{1,3})$/.exec(text) ?? /^(\d{3})(\d{3})$/.exec(text) ?? [];
  return row ? grid.pagesNumbered(pack.bbox, row, column).filter((page) => isPrinted(pack, grid, page)) : [];
}
