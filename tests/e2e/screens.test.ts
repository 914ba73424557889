import { join } from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { buildPack } from '../../electron/map/build-pack';
import { writePack } from '../../electron/map/pack-file';
import { toLonLat } from '../../shared/geometry';
import { drawMap } from '../support/drawn-map';
import { driveAlong } from '../support/drives';
import { scratchDir } from '../support/scratch';
import { expectTurns } from './cab';
import { launch } from './launch';
import { cabFaults, layoutFaults, SIZES } from './layout-faults';
import { startRouter } from './router';

const STATION_SIZES = [
  ['day', [1366, 768]],
  ['night', [683, 768]],
];

const street = (name, more = {}) => ({ highway: 'residential', name, ...more });
const hydrant = (gpm, more = {}) => ({ emergency: 'fire_hydrant', flow_rate: `${gpm} gpm`, ...more });
const house = (number, name) => ({ 'addr:housenumber': number, 'addr:street': name });
const CLOSE = 'Old Quillfeather Plantation Terrace';

/** Long names, and a call behind a gate, on a private road, past a sign that cannot be read. */
const town = drawMap(
  `
                           X
                        1  2   3
            D----G------------------E
            |
            |Y
  H         C-----------K
  |         |           |
  |         |Z          |
  A---------B-----------J`,
  {
    gridM: 20,
    ways: {
      ABJ: street('Pellam Road'),
      AH: street('Ward Lane'),
      BC: street('South Governor Tansy Larkmoor Memorial Boulevard'),
      CD: street('North Governor Tansy Larkmoor Memorial Boulevard', { maxheight: 'low' }),
      JKC: street('Wren Brook Crossing'),
      DGE: street(CLOSE, { access: 'private' }),
    },
    nodes: {
      1: hydrant(1200),
      2: hydrant(2000, { operational_status: 'out_of_order' }),
      3: hydrant(600),
      G: { barrier: 'gate' },
      H: { amenity: 'hospital', name: 'Cottage Hospital' },
      X: house('12850', CLOSE),
      Y: house('100', 'North Governor Tansy Larkmoor Memorial Boulevard'),
      Z: house('100', 'South Governor Tansy Larkmoor Memorial Boulevard'),
    },
  },
);
const pointAt = (name) => ({ type: 'Point', coordinates: toLonLat(town.at(name)) });

const FIRE = `CALL: STRUCTURE FIRE WITH ENTRAPMENT
ADDR: 12850 OLD QUILLFEATHER PLANTATION TER APT 2B
INFO: ${'SMOKE FROM THE SECOND FLOOR, ONE PERSON STILL INSIDE, A NEIGHBOR HAS THE KEY. '.repeat(8)}`;
const TWO_PLACES = '100 GOVERNOR TANSY LARKMOOR MEMORIAL BLVD';
const PRE_PLAN = {
  kind: 'place',
  geometry: pointAt('X'),
  name: 'Quillfeather House Assisted Living',
  address: `12850 ${CLOSE}`,
  hazards: 'Oxygen is stored in the basement, side C. Lightweight truss roof.',
  keyBox: 'Key box left of the front door.',
  notes: 'Twelve residents, four of whom cannot walk.\n'.repeat(12),
};

async function seriousViolations(page) {
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}

/** Each check must notice the fault that it is for. */
async function expectChecksToBite(page) {
  const spoilers = [
    ['.turn-banner', 'height: 60px; overflow: hidden', /is clipped/],
    ['.call-card h2', 'white-space: nowrap; flex: none; letter-spacing: 2em', /is clipped/],
    ['.map-zoom', 'translate: 0 80px', /overlaps/],
    ['.tool-button', 'height: 44px', /too small to touch/],
    ['.trip-panel .scroll', 'height: 20px', /squeezed shut/],
    ['.turn-banner-street', 'font-size: 30px', /next turn is only 30 px/],
    ['.map-free-area', 'inset: 300px', /the map has only/],
    ['.call-card h2', 'color: #ddd', /color-contrast/],
  ];
  for (const [selector, css, fault] of spoilers) {
    const part = page.locator(selector).first();
    const restyle = (text) => part.evaluate(({ style }, text) => [style.cssText, (style.cssText = text)][0], text);
    const before = await restyle(css);
    const found = css.startsWith('color')
      ? await seriousViolations(page)
      : [...(await page.evaluate(layoutFaults)), ...(await page.evaluate(cabFaults))];
    expect(found.join('\n'), css).toMatch(fault);
    await restyle(before);
  }
}

test('the busiest screens are whole, legible and easy to touch, at every size, day and night', async () => {
  const path = join(scratchDir(), 'town.turnout');
  await writePack(path, buildPack(town.facts));
  const { page, call, resize, screenshot } = await launch();
  await page.evaluate(axe.source);
  const touch = (name) => page.getByRole('button', { name }).first().click();
  const region = (name) => page.getByRole('region', { name, exact: true });
  const faults = [];

  async function setTheme(theme) {
    await call('settings.update', { theme });
    await page.locator(`html[data-theme=${theme}]`).waitFor();
  }
  async function inspect(name, checks) {
    // The map learns of a change of room a frame later.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const found = await seriousViolations(page);
    for (const check of checks) found.push(...(await page.evaluate(check)));
    faults.push(...found.map((fault) => `${name}: ${fault}`));
    if (found.length > 0 || process.env.TURNOUT_SCREENSHOTS) await screenshot(`screens/${name}`);
  }
  async function inspectCab(state) {
    for (const size of SIZES) {
      await resize(size);
      for (const theme of ['night', 'day']) {
        await setTheme(theme);
        await inspect(`${state}-${size[0]}-${theme}`, [layoutFaults, cabFaults]);
      }
    }
    await resize([1366, 768]);
  }

  await call('map.open', { paths: [path] });
  const { port, send } = await startRouter();
  await call('settings.update', {
    theme: 'day',
    homeStation: { ...town.at('A'), label: 'Elmstead Volunteer Fire Company Station 41' },
    gps: { source: { kind: 'udp', host: '127.0.0.1', port }, muted: true },
  });
  await call('overlay.save', { label: 'Pre-plan', changes: [{ edit: PRE_PLAN }] });
  await call('dispatch.paste', { text: FIRE, surely: true });
  await expectTurns(page, [/Pellam/, /Larkmoor/, /Quillfeather/]);
  await page.getByRole('button', { name: /\d warnings/ }).waitFor();
  await expectChecksToBite(page);

  await touch('Compare');
  await touch('Network');
  await region('Compare routes').waitFor();
  await inspectCab('compare');
  await touch('Network');
  await touch('Close comparison');

  const [closure] = await call('overlay.save', {
    label: 'Closure',
    changes: [{ edit: { kind: 'closure', geometry: pointAt('G'), reason: 'Water main break' } }],
  });
  await region('No route').getByRole('region', { name: 'Hydrants' }).waitFor();
  expect((await region('No route').innerText()).match(/Water main break/g)).toHaveLength(1);
  await touch(/^Pre-plan/);
  await inspectCab('no-route');
  await page.keyboard.press('Escape');
  await region('Pre-plan').waitFor({ state: 'detached' });
  await call('overlay.save', { label: 'Reopen', changes: [{ id: closure, edit: null }] });

  const through = (names) => [...names].map((name) => toLonLat(town.at(name)));
  const fixes = driveAlong(through('ABCDGE'), { cruiseMps: 20 });
  await send(fixes.filter(({ alongM }) => alongM < 100));
  await page.getByRole('button', { name: 'Road blocked ahead' }).waitFor();
  await touch(/^Turns$/);
  await touch(/left onto South Governor/);
  await touch('This road is blocked');
  await expectTurns(page, [/Wren Brook/]);
  await touch(/^Turns$/);
  await inspectCab('driving');
  await call('dispatch.paste', { text: `CALL: GAS LEAK\nADDR: ${TWO_PLACES}`, surely: true });
  await region('New page').getByRole('list', { name: 'Places that fit' }).waitFor();
  await region('Hydrants').waitFor();
  await inspectCab('second-call');
  await page.getByRole('combobox', { name: 'Destination' }).press('Tab');
  await region('New page').getByRole('button', { name: 'Dismiss' }).and(page.locator(':focus')).press('Enter');
  await page.getByRole('status').filter({ hasText: 'Blocked:' }).getByRole('button', { name: 'Undo' }).click();

  await send(fixes.filter(({ alongM }) => alongM >= 100 && alongM < 660));
  await page.getByRole('button', { name: 'Back to quarters' }).waitFor();
  await region('Hydrants').waitFor();
  await page.getByText('1 page dismissed.').waitFor({ state: 'detached' });
  await inspectCab('arrival');

  await touch('End call');
  await page.getByRole('combobox', { name: 'Destination' }).fill(TWO_PLACES);
  await page.getByText('More than one place fits').waitFor();
  await inspectCab('choice');

  await page.getByText('Call ended.').waitFor({ state: 'detached' });
  await touch(/^Station$/);
  const panels = page.getByRole('navigation', { name: 'Station' }).getByRole('button');
  await panels.first().waitFor();
  for (const [theme, size] of STATION_SIZES) {
    await setTheme(theme);
    await resize(size);
    for (const panel of await panels.all()) {
      await panel.click();
      await expect.poll(() => page.locator('.job, .station [aria-busy=true]').count()).toBe(0);
      await inspect(`station-${(await panel.textContent()).replaceAll(' ', '-')}-${size[0]}`, [layoutFaults]);
    }
  }
  expect(faults).toEqual([]);
}, 360_000);
