import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { turnout } from '../../../tests/support/cli';
import { describeWithPoppler, poppler, sheetTexts } from '../../../tests/support/printed';
import { scratchDir, scratchFile } from '../../../tests/support/scratch';
import { VILLAGE, villageFile } from '../../../tests/support/village';

async function mapbook(...args) {
  const out = join(scratchDir(), 'out.pdf');
  return Object.assign(await turnout(['mapbook', '--map', villageFile(), '--out', out, '--json', ...args]), { out });
}

test.each([
  [['--bbox', '10,10,11,11'], 1, /has no roads/],
  [['--pages', '000-000'], 1, /no page "000-000"/],
  [['--to', VILLAGE.island, '--from', VILLAGE.west], 1, /No route/],
  [['--district', 'North'], 2, /has no districts/],
  [['--scale', '5'], 2, /from 100 to 5280/],
  [['--paper', 'legal'], 2, /letter, tabloid, a4/],
  [['--directory'], 2, /--from/],
  [['--from', VILLAGE.west], 2, /--to or --directory/],
])('%j exits %i and writes nothing', async (args, exitCode, message) => {
  const result = await mapbook(...args);
  expect([result.exitCode, existsSync(result.out)]).toEqual([exitCode, false]);
  expect(result.json.error.message).toMatch(message);
});

test('the map is never overwritten', async () => {
  const map = villageFile();
  expect((await turnout(['mapbook', '--map', map, '--out', map])).stderr).toMatch(/would overwrite/);
});

describeWithPoppler('turnout mapbook', () => {
  test('counts the pages first, and prints as many on the chosen paper', async () => {
    const { scales } = (await turnout(['mapbook', '--map', villageFile(), '--paper', 'a4', '--count', '--json'])).json;
    const { pages } = scales.find(({ feetPerInch }) => feetPerInch === 800);
    const { json, out, stderr } = await mapbook('--paper', 'A4', '--scale', '800', '--title', 'Quay Fire Company');
    expect(stderr).toMatch(new RegExp(`^Map pages: ${pages},`));
    expect(json.pages).toHaveLength(pages);
    expect(poppler('pdfinfo', out)).toMatch(new RegExp(`Quay Fire Company.*Pages: +${json.sheets}.*\\(A4\\)`, 's'));
  });

  test('makes the street directory', async () => {
    const [text] = sheetTexts((await mapbook('--directory', '--from', VILLAGE.west)).out);
    expect(text).toMatch(/Birch Rd East on Mill St, L Birch Rd.*Quay Rd No route/);
  });

  test("makes a route card, with the overlay's notes and hydrants", async () => {
    const feature = (coordinates, properties) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates },
      properties,
    });
    const overlay = scratchFile('overlay.geojson', {
      type: 'FeatureCollection',
      features: [
        feature([149.01, -34.992], { kind: 'place', name: 'Cedar Mill', hazards: 'Grain dust' }),
        feature([149.0101, -34.9925], { kind: 'hydrant', flowGpm: 750 }),
      ],
    });
    const { out } = await mapbook('--from', VILLAGE.west, '--to', 'Cedar Mill', '--overlay', overlay);
    expect(sheetTexts(out)).toEqual([
      expect.stringMatching(/^Cedar Mill.*Turn left onto Birch Rd.*H1: .*Class B.*Hazards: Grain dust/),
    ]);
  });
});
