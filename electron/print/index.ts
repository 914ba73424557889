import { centreOf, PageGrid } from '../../shared/book/grid';
import { PAPER_NAMES, scaleName, USUAL_FEET_PER_INCH, type BookSettings } from '../../shared/book/settings';
import type { BookArea, BookPreview, RouteCard } from '../../shared/contract/book';
import { TurnoutError } from '../../shared/errors';
import { distanceM, toLonLat, type Point } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import type { OnProgress } from '../../shared/progress';
import type { Units } from '../../shared/units';
import type { MapPack } from '../map/pack';
import { Network } from '../routing/network';
import type { Policy } from '../routing/trip';
import { waterNear } from '../water';
import { mapPage } from './book/map-page';
import { areaOf, checkPlan, pagesNamed, planBook } from './book/plan';
import { bookSheets, looseSheets } from './book/sheets';
import { directionsTo } from './cards/directions';
import { directorySheets } from './cards/directory';
import { nameOf, routeCardSheets } from './cards/route-card';
import type { PrintJob } from './job';
import { locateInBook } from './page-search';
import { Typeface } from './pdf/typeface';
import { writePdf, type Printed } from './pdf/write-pdf';

const HYDRANTS_ON_CARD = 3;

/** Orders are plain data, so that a worker can take them. */
interface Order {
  pack: MapPack;
  settings: BookSettings;
  units: Units;
}

export interface BookOrder extends Order {
  area: BookArea;
  /** Only these pages, such as "412-087, 412-088". */
  pages?: string;
}

export interface PreviewOrder extends Order {
  area: BookArea;
  near?: Point;
}

export interface DirectoryOrder extends Order {
  area: BookArea;
  from: Waypoint;
  policy: Policy;
}

export interface CardOrder extends Order {
  card: RouteCard;
  policy: Policy;
}

export const jobFor = ({ pack, settings, units }: Order): PrintJob => ({
  pack,
  title: settings.title || pack.meta.name,
  paper: settings.paper,
  units,
  type: new Typeface(),
  printedAt: new Date(),
  warnings: [],
});

export async function printBook(order: BookOrder, onProgress: OnProgress): Promise<Printed & { pages: string[] }> {
  const { pack, settings, area } = order;
  const job = jobFor(order);
  const plan = planBook(pack, settings, area);
  const pages = order.pages === undefined ? undefined : pagesNamed(pack, plan, order.pages);
  checkPlan(pack, pages ? { ...plan, pages } : plan, area);
  const sheets = pages ? looseSheets(job, plan, pages, onProgress) : bookSheets(job, plan, onProgress);
  const printed = await writePdf(`Map book: ${job.title}`, sheets, job);
  return { ...printed, pages: (pages ?? plan.pages).map(({ number }) => number) };
}

export function previewBook(order: PreviewOrder): BookPreview {
  const { pack, settings, area, near } = order;
  const plan = planBook(pack, settings, area);
  const wanted = near ? toLonLat(near) : centreOf(pack.bbox);
  const { number } = plan.grid.pageAt(wanted);
  const awayM = ({ bbox }: (typeof plan.pages)[number]) => distanceM(wanted, centreOf(bbox));
  const shown =
    plan.pages.find((page) => page.number === number) ?? [...plan.pages].sort((a, b) => awayM(a) - awayM(b)).at(0);
  return {
    pages: plan.pages,
    shown: shown && { number: shown.number, sheet: mapPage(jobFor(order), plan, shown).sheet },
  };
}

export function countPages({ pack, settings, area }: Omit<PreviewOrder, 'units'>): Record<number, number> {
  const scales = new Set([...USUAL_FEET_PER_INCH, settings.feetPerInch]);
  return Object.fromEntries(
    [...scales].map((feetPerInch) => [feetPerInch, planBook(pack, { ...settings, feetPerInch }, area).pages.length]),
  );
}

export async function printDirectory(
  order: DirectoryOrder,
  onProgress: OnProgress,
): Promise<Printed & { streets: number }> {
  const { pack, settings, from } = order;
  const job = jobFor(order);
  const area = areaOf(pack, order.area);
  // A directory stays in the cab for months, so it takes no notice of today's closures.
  const directions = directionsTo(pack, area, from, { ...order.policy, closures: [] }, onProgress);
  if (directions.length === 0)
    throw new TurnoutError('not-found', `${area.name} has no named streets on ${pack.meta.name}.`);
  onProgress({ stage: 'Setting the directory', fraction: 0.7 });
  const preface = [
    'Street directory',
    `${job.title}: ${area.name}. For ${order.policy.apparatus.name}, responding. Temporary closures are not allowed for.`,
    'Each route leads to the nearest part of the street; a far address on a long street may have a better way. A name stands more than once where its parts lie apart. L is left and R is right.',
    `Pages and cells are those of the map book on ${PAPER_NAMES[settings.paper]} at ${scaleName(settings.feetPerInch)}.`,
  ];
  const sheets = directorySheets(job, new PageGrid(settings), `From ${nameOf(from)}`, preface, directions);
  return { ...(await writePdf(`Street directory from ${nameOf(from)}`, sheets, job)), streets: directions.length };
}

export function printRouteCard(order: CardOrder): Promise<Printed> {
  const { pack, settings, card, policy } = order;
  const job = jobFor(order);
  const costing = new Network(pack.graph, pack.meta.positions).costing(policy);
  const water = waterNear(pack, costing, card.to, {
    limit: HYDRANTS_ON_CARD,
    approach: card.route.geometry.coordinates,
  });
  const apparatus = `${policy.apparatus.name}${policy.responding ? '' : ', not responding'}`;
  const sheets = routeCardSheets(job, { ...card, water, apparatus, reference: locateInBook(pack, card.to, settings) });
  return writePdf(`Route card: ${nameOf(card.to)}`, sheets, job);
}
