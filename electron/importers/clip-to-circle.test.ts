import { expect, test } from 'vitest';
import { turnout } from '../../tests/support/cli';
import { at, geoJson, line, point } from '../../tests/support/gis-files';
import { scratchFiles } from '../../tests/support/scratch';
import { readPack } from '../map/pack-file';
import { clipToCircle } from './clip-to-circle';
import { emptyFacts } from './facts';

const file = scratchFiles();

test('a radius leaves out the corners of its square, and keeps a road that only passes through', async () => {
  const along = (northM, fromM, toM, NAME) =>
    line(
      [fromM, toM].map((eastM) => [eastM, northM]),
      { NAME },
    );
  const roads = file(
    'roads.geojson',
    geoJson([along(1400, 1300, 1500, 'Corner Rd'), along(100, -3000, 3000, 'Long Rd')]),
  );
  const hydrants = file(
    'hydrants.geojson',
    geoJson([point([1400, 1405], { HYD_ID: 'A' }), point([1500, 105], { HYD_ID: 'B' })]),
  );
  const out = file('round.turnout', '');
  await turnout(['import', roads, hydrants, '--around', at(0, 0).reverse().join(), '--radius', '1', '--out', out]);
  const pack = await readPack(out);
  expect(pack.hydrants.map(({ id }) => id)).toEqual(['B']);
  expect([...pack.graph.segmentLengthM]).toEqual([expect.closeTo(6000, -2)]);
});

test('restrictions follow their roads', () => {
  const roads = [
    [3, 4],
    [0, 1],
    [1, 2],
  ].map((vertices) => ({ vertices }));
  const restrictions = [0, 1].map((from) => ({ from, to: 2, via: { vertex: 1 }, only: false }));
  const degrees = [0, 0.1, 0.2, 0.8, 0.9];
  const facts = { ...emptyFacts('a'), vertexLon: degrees, vertexLat: degrees, roads, restrictions };
  expect(clipToCircle(facts, [-1, -1, 1, 1]).restrictions).toEqual([
    { from: 0, to: 1, via: { vertex: 1 }, only: false },
  ]);
});
