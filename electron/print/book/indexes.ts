import type { PageReference } from '../../../shared/book/grid';
import type { Sheet } from '../../../shared/book/sheet';
import { toLonLat } from '../../../shared/geometry';
import { addToGroup } from '../../../shared/labels/groups';
import type { Place } from '../../../shared/place';
import { alphabetical, byName, subheading } from '../alphabet';
import { bodyOf, columnsIn, LEADING, listSheets, paragraph, widthOf, type Block } from '../columns';
import type { PrintJob } from '../job';
import { placeLabel } from '../map/landmarks';
import { line, link, RULE, text } from '../marks';
import { idOfPage, type Sighting } from './map-page';
import type { BookPlan } from './plan';

export const STREET_INDEX_ID = 'streets';
export const PLACES_ID = 'places';

const SIZE = 7.5;
const ROW = SIZE * LEADING;
const REFERENCE_WIDTH = 50;
const COLUMN_WIDTH = 160;
const ROWS_PER_RUN = 12;
/** A street that only clips a page's corner is not listed there. */
const SLIVER_PT = 4;

/** A name and its pages. The name is repeated every few rows, since a long run may go on to the next column. */
function entry({ type }: PrintJob, name: string, references: PageReference[], width: number): Block[] {
  const rows = type.wrap(name, width - REFERENCE_WIDTH - 4, SIZE);
  return Array.from({ length: Math.ceil(references.length / ROWS_PER_RUN) }, (_, run): Block => {
    const own = references.slice(run * ROWS_PER_RUN, (run + 1) * ROWS_PER_RUN);
    return {
      name,
      height: Math.max(rows.length, own.length) * ROW + 1.5,
      draw: ([x, y]) => [
        line([x, y], [x + width, y], { stroke: RULE, width: 0.2 }),
        ...rows.map((row, i) => text(row, [x, y + (i + 0.6) * ROW], { size: SIZE })),
        ...own.flatMap(({ page, cell }, i) => [
          text(`${page} ${cell}`, [x + width - REFERENCE_WIDTH, y + (i + 0.6) * ROW], { size: SIZE, bold: true }),
          link([x, y + i * ROW, x + width, y + (i + 1) * ROW], idOfPage(page)),
        ]),
      ],
    };
  });
}

export function streetIndexSheets(job: PrintJob, sightings: Sighting[]): Iterable<Sheet> {
  const columns = columnsIn(bodyOf(job), COLUMN_WIDTH);
  const width = widthOf(columns[0]);
  const streets = new Map<string, Sighting[]>();
  for (const sighting of sightings) addToGroup(streets, sighting.name, sighting);
  const entries = [...streets].flatMap(([name, all]) => {
    const leastPt = Math.min(SLIVER_PT, Math.max(...all.map(({ lengthPt }) => lengthPt)));
    return entry(
      job,
      name,
      all.filter(({ lengthPt }) => lengthPt >= leastPt),
      width,
    );
  });
  const none = paragraph(job, 'No street here has a name.', width, { size: 9 });
  return listSheets(job, 'Street index', columns, entries.length > 0 ? alphabetical(entries) : none, STREET_INDEX_ID);
}

const PLACE_GROUPS: Record<Place['kind'], string> = {
  station: 'Fire stations',
  hospital: 'Hospitals',
  school: 'Schools',
  exit: 'Exits',
  'mile-marker': 'Mile markers',
  place: 'Other places',
};

export function placeSheets(job: PrintJob, { grid, inBook }: BookPlan): Iterable<Sheet> {
  const columns = columnsIn(bodyOf(job), COLUMN_WIDTH);
  const width = widthOf(columns[0]);
  const blocks = Object.entries(PLACE_GROUPS).flatMap(([kind, title]) => {
    const places = new Map<string, PageReference[]>();
    for (const place of job.pack.places.filter((each) => each.kind === kind)) {
      const reference = grid.referenceOf(toLonLat(place));
      const where = place.address ?? (place.ref ? place.street : undefined);
      const name = [...new Set([placeLabel(place), where])].filter(Boolean).join(', ');
      const isListed = places.get(name)?.some(({ page, cell }) => page === reference.page && cell === reference.cell);
      if (name && inBook.has(reference.page) && !isListed) addToGroup(places, name, reference);
    }
    const entries = [...places]
      .sort(([a], [b]) => byName(a, b))
      .flatMap(([name, references]) => entry(job, name, references, width));
    return entries.length > 0 ? [subheading(title), ...entries.map((block) => ({ ...block, name: undefined }))] : [];
  });
  const none = paragraph(job, 'The map names no places here.', width, { size: 9 });
  return listSheets(job, 'Places', columns, blocks.length > 0 ? blocks : none, PLACES_ID);
}
