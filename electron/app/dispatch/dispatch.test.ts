import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inventedTown } from '../../../tests/support/invented-town';
import { scratchDir, scratchFile } from '../../../tests/support/scratch';
import { startSession } from '../../../tests/support/session';
import { mapInfo } from '../../map/info';
import { openArguments, withoutSwitches } from './launch';
import { RecentCalls } from './recent-calls';

const CORNER = 'Carrsbrook Dr @ Huntington Rd';
const town = mapInfo(inventedTown(), {});

test.each([
  [CORNER, false],
  ['carrsb', false],
  ['12 Nowhere Rd', false],
  [`MVA ${CORNER}`, true],
  ['Nature: TEST\nUnits: E4', true],
])('pasted %j is a page: %s', async (text, isPage) => {
  const { call } = await startSession();
  expect(await call('dispatch.paste', { text })).toBe(isPage);
  expect(await call('dispatch.take')).toHaveLength(Number(isPage));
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
  const pages = await call('dispatch.take');
  const outcomes = pages.map(({ places, fault }) => fault ?? places[0].label);
  expect(outcomes).toEqual([CORNER, CORNER, CORNER, expect.stringContaining('gone.turnout')]);
  expect(await call('dispatch.take')).toEqual([]);
}, 60_000);

test('recent calls of format 1 open whole, and a place is listed once', async () => {
  const [dataDir, fixture] = [scratchDir(), 'tests/fixtures/formats/recent-calls-v1.json'];
  copyFileSync(fixture, join(dataDir, 'recent-calls.json'));
  const { calls } = JSON.parse(readFileSync(fixture, 'utf8'));
  const recent = new RecentCalls(dataDir);
  expect(await recent.on(town)).toEqual(calls);
  expect(await recent.on({ ...town, bbox: [0, 0, 1, 1] })).toEqual([]);
  const again = { destination: calls[0].call.destination, asTyped: '418 quil' };
  await recent.remember(again, town);
  expect(await new RecentCalls(dataDir).on(town)).toEqual([{ at: expect.any(String), call: again }]);
});

test('a damaged list is set aside', async () => {
  const dataDir = scratchDir();
  writeFileSync(join(dataDir, 'recent-calls.json'), '{"version":1,"ca');
  expect(await new RecentCalls(dataDir).on(town)).toEqual([]);
  expect(existsSync(join(dataDir, 'recent-calls.damaged.json'))).toBe(true);
});
