import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { rmc } from '../../../tests/support/drives';
import { scratchDir, scratchFile } from '../../../tests/support/scratch';
import { startSession } from '../../../tests/support/session';

const FIXTURE = readFileSync(join(import.meta.dirname, '../../../tests/fixtures/formats/active-call-v1.json'), 'utf8');
const { run } = JSON.parse(FIXTURE);

function sessionWith(text) {
  const dataDir = scratchDir();
  writeFileSync(join(dataDir, 'active-call.json'), text);
  return startSession(dataDir);
}

it('opens a version 1 call whole', async () => {
  expect(await (await sessionWith(FIXTURE)).call('run.load')).toEqual(run);
});

it('names a damaged file', async () => {
  await expect((await sessionWith(FIXTURE.slice(0, 99))).call('run.load')).rejects.toThrow(/active-call\.json/);
});

it('hands back the last save, but never a practice drive or an ended call', async () => {
  const { call } = await startSession();
  for (const [last, loaded] of [
    [run, run],
    [{ ...run, practice: true }, null],
    [null, null],
  ]) {
    await Promise.all([call('run.save', { ...run, profile: null }), call('run.save', last)]);
    expect(await call('run.load')).toEqual(loaded);
  }
});

it('is off until a source is set, and forgets its fix when switched off', async () => {
  const { call } = await startSession();
  expect(await call('gps.state')).toMatchObject({ status: { state: 'off' } });
  const path = scratchFile('drive.log', rmc({ lat: 38.5, lon: -78.25, time: '2026-03-14T04:17:07.000Z' }));
  await call('settings.update', { gps: { source: { kind: 'log', path } } });
  await expect.poll(() => call('gps.state'), { timeout: 10_000 }).toMatchObject({ last: { fix: { lat: 38.5 } } });
  await call('settings.update', { gps: { source: null } });
  expect(await call('gps.state')).toEqual({ status: { state: 'off', message: 'GPS is off.' } });
});
