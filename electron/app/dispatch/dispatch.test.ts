import { appendFileSync, existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inventedTown } from '../../../tests/support/invented-town';
import { scratchDir, scratchFile } from '../../../tests/support/scratch';
import { startSession } from '../../../tests/support/session';
import { writePack } from '../../map/pack-file';
import { openArguments, withoutSwitches } from './launch';

const CORNER = 'Carrsbrook Dr @ Huntington Rd';

test.each([
  [CORNER, false],
  ['carrsb', false],
  ['12 Nowhere Rd', false],
  [`MVA ${CORNER}`, true],
  ['Nature: TEST\nUnits: E4', true],
])('pasted %j is a page: %s', async (text, isPage) => {
  const { call } = await startSession();
  expect(await call('dispatch.paste', { text })).toBe(isPage);
  expect((await call('dispatch.status')).received).toHaveLength(Number(isPage));
});

test('arguments may be words, a link or a file, and wait for the window', async () => {
  const { session, call } = await startSession();
  const file = scratchFile('page.txt', `MVA;${CORNER}`);
  const launches = [
    ['--no-sandbox', ...CORNER.split(' ')],
    [`turnout://call?q=${encodeURI(CORNER)}`],
    [basename(file)],
    [],
  ];
  for (const args of [...launches, ['gone.turnout']])
    await openArguments(session, withoutSwitches(args), dirname(file));
  const pages = [...(await call('dispatch.status')).received].reverse();
  const outcomes = pages.map(({ places, fault }) => fault ?? places[0].label);
  expect(outcomes).toEqual([CORNER, CORNER, CORNER, expect.stringContaining('gone.turnout')]);
  expect((await call('call.state')).view.call.destination.label).toBe(CORNER);
}, 60_000);

test('pages that came while the app was down are asked about at the start, and none that was cleared or is stale', async () => {
  const folder = scratchDir();
  const [log, old] = [join(folder, 'pages.log'), join(folder, 'old.txt')];
  const first = await startSession();
  const pageAt = (corner, id) => `CALL: FIRE\r\nADDR: ${corner}\r\nID: 2600${id}\r\n`;
  await first.call('settings.update', { dispatch: { folder } });
  await expect.poll(() => existsSync(join(first.dataDir, 'page-folder.json')), { timeout: 20_000 }).toBe(true);
  writeFileSync(log, pageAt(CORNER, 1));
  await expect.poll(async () => (await first.call('call.state')).view.phase, { timeout: 20_000 }).toBe('responding');
  await first.call('call.act', { type: 'end' });
  writeFileSync(join(first.dataDir, 'active-call.json.0a1b2c3d.tmp'), pageAt(CORNER, 1));
  await first.call('calls.forget');
  expect((await first.call('dispatch.status')).received).toEqual([]);
  await first.session.dispose();
  for (const name of readdirSync(first.dataDir).filter((each) => each.includes('.json')))
    expect(readFileSync(join(first.dataDir, name), 'utf8'), name).not.toContain('FIRE');
  appendFileSync(log, pageAt('Rio Rd W @ Berkmar Dr', 2));
  writeFileSync(old, pageAt(CORNER, 3));
  utimesSync(old, new Date(), new Date(Date.now() - 86_400_000));

  const { call } = await startSession(first.dataDir);
  await expect
    .poll(async () => (await call('call.state')).view, { timeout: 20_000 })
    .toMatchObject({
      phase: 'idle',
      waiting: [{ page: { where: 'Rio Rd W @ Berkmar Dr' }, doubts: [{ kind: 'missed' }] }],
    });
}, 60_000);

test('an update that gives only another lot offers the way to it', async () => {
  const pack = join(scratchDir(), 'park.turnout');
  await writePack(pack, inventedTown({ lots: { 12: '700,20', 40: '900,20' } }));
  const { call } = await startSession();
  await call('map.open', { paths: [pack] });
  await call('dispatch.paste', { text: 'Inc# 26-000101 FALL 700 QUILLFEATHER DR LOT 12' });
  await call('dispatch.paste', { text: 'Inc# 26-000101\nLot: 40' });
  expect((await call('call.state')).view.call).toMatchObject({
    page: { unit: '12' },
    correction: { page: { unit: '40' }, places: [{ detail: expect.stringContaining('40') }] },
  });
});

test('a page that the crew says is a call is asked about', async () => {
  const { call } = await startSession();
  await call('dispatch.takeAsCall', { text: `TEST PAGE ${CORNER}` });
  expect((await call('call.state')).view).toMatchObject({ phase: 'idle', waiting: [{ places: [{ label: CORNER }] }] });
});
