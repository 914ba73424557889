import { BLACK, type Mark } from '../../../shared/book/sheet';
import type { RouteCard } from '../../../shared/contract/book';
import { bboxOf, toLonLat, type LonLat } from '../../../shared/geometry';
import type { Rect, XY } from '../../../shared/labels/plane';
import type { LaidHydrant } from '../../../shared/water/supply';
import type { PrintJob } from '../job';
import { drawMap, type MapExtras } from '../map/draw-map';
import type { NamedLine } from '../map/street-names';
import { PaperView } from '../map/view';
import { compassAndScale } from '../margins';
import { circle, path, RED, shapeAt, text, WHITE } from '../marks';

const ROUTE_COLOR = '#1f55c4';
const CLOSE_UP_M_PER_PT = 1.3;
/** A hydrant further off than this would shrink the close-up past reading. */
const CLOSE_UP_LAY_M = 320;

export const stepBadge = (at: XY, number: number): Mark[] => [
  circle(at, 5.4, { fill: WHITE, stroke: BLACK, width: 0.9 }),
  text(String(number), at, { size: number > 9 ? 6 : 7.2, bold: true, align: 'centre' }),
];

const target = (at: XY): Mark[] => [
  circle(at, 6.4, { fill: RED, stroke: WHITE, width: 0.8 }),
  path([shapeAt(at, [-2.4, 4, -2.4, -4, 4, -1.6, -1.3, 0.8, -1.3, 4])], { fill: WHITE }),
];

function routeMap(job: PrintJob, card: RouteCard, view: PaperView, extras: MapExtras): Mark[] {
  const { steps, geometry } = card.route;
  const project = (point: LonLat) => view.project(...point);
  const lines = view.visibleLines(geometry.coordinates.map(project));
  const { marks } = drawMap(job, view, {
    ...extras,
    overRoads: [path(lines, { stroke: WHITE, width: 5.4 }), path(lines, { stroke: ROUTE_COLOR, width: 3.6 })],
    keepClear: { lines, width: 5 },
    placeFirst(lettering) {
      lettering.symbol(project(toLonLat(card.to)), 13, target);
      steps.forEach(({ maneuver, location }, i) => {
        if (maneuver !== 'arrive') lettering.symbol(project(location), 11, (at) => stepBadge(at, i + 1));
      });
    },
  });
  return [...marks, ...compassAndScale(job, [view.rect[0], view.rect[3] + 11], view.metresPerPt)];
}

export function overviewMap(job: PrintJob, card: RouteCard, rect: Rect): Mark[] {
  const view = PaperView.fitting(rect, bboxOf([...card.route.geometry.coordinates, toLonLat(card.to)]), 26, 2);
  const used = new Set(card.route.steps.map(({ street }) => street));
  const chooseNames = (all: NamedLine[]) =>
    all.flatMap((street) => {
      if (used.has(street.name)) return [{ ...street, fontSize: 7.2, bold: true, priority: -1 }];
      const isWorthNaming = street.kind !== 'lane' && street.lengthPt > (street.bold ? 30 : 70);
      return isWorthNaming ? [{ ...street, fontSize: 5.6, bold: false, insist: false }] : [];
    });
  return routeMap(job, card, view, { isOverview: true, chooseNames });
}

/** The last block, with each listed hydrant tagged as the card lists it. */
export function closeUpMap(job: PrintJob, card: RouteCard, hydrants: LaidHydrant[], rect: Rect): Mark[] {
  const near = hydrants.filter(({ layM }) => layM <= CLOSE_UP_LAY_M);
  const view = PaperView.fitting(rect, bboxOf([card.to, ...near].map(toLonLat)), 26, CLOSE_UP_M_PER_PT);
  const style = { size: 8, bold: true, color: ROUTE_COLOR };
  return routeMap(job, card, view, {
    placeBeforeNames: (lettering) =>
      hydrants.forEach(({ lon, lat }, i) =>
        lettering.beside(view.project(lon, lat), 8, [`H${i + 1}`], style, { insist: true }),
      ),
  });
}
