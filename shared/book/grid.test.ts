import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bboxContains, distanceM } from '../geometry';
import { centreOf, PageGrid } from './grid';
import { mapFrame } from './paper';
import { PAPERS } from './settings';

const anywhere = fc.record({
  paper: fc.constantFrom(...PAPERS),
  feetPerInch: fc.integer({ min: 100, max: 5280 }),
  lon: fc.integer({ min: -179e5, max: 179e5 }).map((each) => each / 1e5 + 1e-7),
  lat: fc.integer({ min: -72e5, max: 72e5 }).map((each) => each / 1e5 + 1e-7),
});
const holds = (check) => fc.assert(fc.property(anywhere, check), { seed: 8, numRuns: 400 });

// Departments have these on paper, so they must never change.
test.each([
  ['letter', 400, [-71.0985, 42.3731], '195-908 E2'],
  ['tabloid', 400, [-76.83, 39.46], '215-604 B11'],
  ['a4', 1000, [149.01, -35], '043-656 B4'],
])('on %s at %i ft, %j is on %s', (paper, feetPerInch, point, expected) => {
  const { page, cell } = new PageGrid({ paper, feetPerInch }).referenceOf(point);
  expect(`${page} ${cell}`).toBe(expected);
});

test('a point lies in the page and the cell that it is given', () =>
  holds(({ lon, lat, ...settings }) => {
    const grid = new PageGrid(settings);
    const { cell } = grid.referenceOf([lon, lat]);
    const { bbox } = grid.cellsOf(grid.pageAt([lon, lat])).find((each) => each.cell === cell);
    expect(bboxContains(bbox, [lon, lat])).toBe(true);
  }));

test('every page fits its frame at true scale, with a quarter of an inch of overlap all round', () =>
  holds(({ lon, lat, ...settings }) => {
    const grid = new PageGrid(settings);
    const [west, south, east, north] = grid.pageAt([lon, lat]).bbox;
    const [left, top, right, bottom] = mapFrame(settings.paper);
    const middle = (south + north) / 2;
    expect(distanceM([west, middle], [east, middle]) / grid.metresPerPt).toBeLessThan(right - left - 36);
    expect(distanceM([west, south], [west, north]) / grid.metresPerPt).toBeLessThan(bottom - top - 36);
  }));

test('pages name each other as neighbours, across a band of latitude too', () => {
  const grid = new PageGrid({ paper: 'letter', feetPerInch: 400 });
  const pages = [...grid.pagesIn([-75.2, 39.98, -75.1, 40.02])];
  expect(pages.some((page) => grid.neighboursOf(page).north.length === 2)).toBe(true);
  for (const page of pages) {
    const { north, east } = grid.neighboursOf(page);
    for (const other of north) expect(grid.neighboursOf(other).south).toContainEqual(page);
    expect(grid.neighboursOf(east[0]).west).toEqual([page]);
    expect(north).toContainEqual(grid.pageAt([centreOf(page.bbox)[0], page.bbox[3] + 1e-6]));
  }
});
