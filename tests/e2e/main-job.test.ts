import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeWithRealData, realData } from '../support/real-data';
import { scratchFile } from '../support/scratch';
import { VILLAGE, villageFile } from '../support/village';
import { dropFiles, enterDestination, expectTurns, mapOpened, routeOnSample, SAMPLE_TURNS } from './cab';
import { launch } from './launch';

const reisterstown = realData('osm/us-md-reisterstown.osm.pbf');
const STATION = /Station 32/;
const ADDRESS = '2109 sugarcone rd';
const TURNS = [
  /East Sudbrook Lane/,
  /Old Court Road/,
  /right onto Greenspring Avenue/,
  /left onto Sugarcone Road/,
  /Arrive at 2109 Sugarcone Road, on the right/,
];

describeWithRealData('the main job', () => {
  test('routes on the sample, then on an imported map, offline, and again after a restart', async () => {
    const first = await launch();
    const { page } = first;
    await page.getByRole('combobox', { name: 'Destination' }).and(page.locator(':focus')).waitFor();
    await page.getByText('Sample map').first().waitFor();
    await routeOnSample(page);
    expect(await page.getByRole('group', { name: 'Distance and time' }).innerText()).toContain('2.6 mi');
    await first.screenshot('sample-route');

    await first.openFromMenu(reisterstown);
    await mapOpened(page);
    await page.getByRole('list', { name: 'Stations' }).getByRole('button', { name: STATION }).click();
    await enterDestination(page, ADDRESS);
    await expectTurns(page, TURNS);
    expect(await page.getByRole('group', { name: 'Distance and time' }).innerText()).toContain('3.6 mi');
    await first.screenshot('reisterstown-route');
    expect(first.requests.filter((url) => !/^(turnout-app|data|blob):/.test(url))).toEqual([]);
    expect(await first.networkUse()).toEqual([]);

    const second = await launch({ dataDir: first.dataDir });
    await second.page.getByRole('button', { name: STATION }).waitFor();
    await enterDestination(second.page, ADDRESS);
    await expectTurns(second.page, TURNS);
  });

  test('a bad file or a cancelled import leaves the map and the route in use', async () => {
    const { page, openFromMenu, screenshot } = await launch();
    await routeOnSample(page);
    const badFiles = [
      [
        scratchFile('cut.osm.pbf', readFileSync(reisterstown).subarray(0, 90_000)),
        /cut\.osm\.pbf.*(truncated|cut short)/,
      ],
      [scratchFile('bad.turnout', Buffer.alloc(4096, 7)), /bad\.turnout/],
      [villageFile({ target: 'Nowhere Ln' }), /Nowhere Ln/],
      [villageFile({ lanes: 0 }), /lanes/],
      [villageFile({ speed: 0 }), /speed/],
      [villageFile({ median: 'hedge' }), /median.*hedge/],
    ];
    for (const [path, cause] of badFiles) {
      await openFromMenu(path);
      await page.getByRole('alert').filter({ hasText: cause }).waitFor();
      await screenshot('bad-file');
      await page.getByRole('button', { name: 'Dismiss' }).click();
      await expectTurns(page, SAMPLE_TURNS);
    }

    await openFromMenu(realData('osm/pt-porto.osm.pbf'));
    await page.getByRole('button', { name: 'Cancel' }).dispatchEvent('click');
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'End call' }).click();
    await routeOnSample(page);
  });
});

test('a dropped file opens, and an unreachable destination says why', async () => {
  const { page, screenshot } = await launch();
  await dropFiles(page, [villageFile()]);
  await mapOpened(page);
  const start = page.getByRole('combobox', { name: 'Start' });
  await start.fill(VILLAGE.west);
  await start.press('Enter');
  await enterDestination(page, VILLAGE.island);
  expect(await page.getByRole('region', { name: 'No route' }).innerText()).toMatch(/connect|join/);
  await screenshot('no-route');
  await enterDestination(page, VILLAGE.north);
  await expectTurns(page, [/Mill St/, /left onto Birch Rd/, /Arrive/]);
});

test('a part of the screen that fails leaves the call and the map standing, and can be tried again', async () => {
  const { page, errors } = await launch();
  await routeOnSample(page);
  // Compare prints its lanes with this.
  await page.evaluate(() => {
    globalThis.toFixed = Number.prototype.toFixed;
    Number.prototype.toFixed = function (digits) {
      if (digits === 1 && this >= 3) throw new Error('broken on purpose');
      return globalThis.toFixed.call(this, digits);
    };
  });
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByText('The route could not be shown').waitFor();
  expect(await page.getByRole('button', { name: /End call|Zoom in/ }).count()).toBe(2);
  await page.evaluate(() => void (Number.prototype.toFixed = globalThis.toFixed));
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('region', { name: 'Compare routes' }).waitFor();
  expect(errors.splice(0).join()).toContain('broken on purpose');
});
