import { readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFile } from '../../tests/support/scratch';
import { startSession } from '../../tests/support/session';
import { VILLAGE, villageFile } from '../../tests/support/village';

const villageHome = { lat: -35, lon: 149, label: VILLAGE.west };
const packsIn = (dataDir) => readdirSync(join(dataDir, 'maps'));

test('a first start is on the sample, at Station 8', async () => {
  const { call } = await startSession();
  const { map, settings, notices } = await call('app.state');
  expect(map.sample).toBe(true);
  expect(settings.homeStation.label).toContain('Station 8');
  expect(notices).toEqual([]);
});

test('a map and its home station outlive the source file, a restart and a look at the sample', async () => {
  const { session, call, dataDir, events } = await startSession();
  const onMapChange = vi.fn();
  session.onMapChange(onMapChange);
  const path = villageFile();
  await call('map.open', { paths: [path] });
  expect(onMapChange).toHaveBeenCalledExactlyOnceWith(session.map);
  expect(events.map(({ payload }) => payload.done).filter(Boolean)).toHaveLength(1);
  expect(events.at(-1)).toMatchObject({ name: 'app.changed', payload: { settings: { homeStation: null } } });
  await call('settings.update', { homeStation: villageHome });
  rmSync(path);

  const again = await startSession(dataDir);
  expect(again.session.state).toMatchObject({ map: { counts: { roads: 3 } }, settings: { homeStation: villageHome } });

  const [south, west] = [(await again.call('map.openSample')).bbox[1], again.session.map.info.bbox[0]];
  expect(again.session.settings.homeStation.label).toContain('Station 8');
  await again.call('settings.update', { homeStation: { lat: south, lon: west } });
  await again.call('map.open', { paths: [villageFile()] });
  expect(again.session.settings.homeStation).toEqual(villageHome);
});

test('two packs are kept, and the earlier stands in when the latest is damaged', async () => {
  const { call, dataDir } = await startSession();
  await call('map.open', { paths: [villageFile()] });
  const openOwnPack = () => call('map.open', { paths: [join(dataDir, 'maps', packsIn(dataDir)[0])] });
  await openOwnPack();
  const earlier = packsIn(dataDir);
  await openOwnPack();
  expect(packsIn(dataDir)).toHaveLength(2);

  const latest = packsIn(dataDir).find((name) => !earlier.includes(name));
  truncateSync(join(dataDir, 'maps', latest), 100);
  const { state } = (await startSession(dataDir)).session;
  expect(state.map.sample).toBe(false);
  expect(state.notices).toEqual([expect.stringMatching(/would not open.*the one before it/)]);

  rmSync(join(dataDir, 'maps'), { recursive: true });
  expect((await startSession(dataDir)).session.state.notices).toEqual([expect.stringMatching(/this is the sample/)]);
});

test('damaged settings do not cost the crew its map', async () => {
  const { call, dataDir } = await startSession();
  await call('map.open', { paths: [villageFile()] });
  writeFileSync(join(dataDir, 'settings.json'), '{"vers');
  const { state } = (await startSession(dataDir)).session;
  expect(state).toMatchObject({ map: { counts: { roads: 3 } }, notices: [expect.stringMatching(/settings\.json/)] });
});

test("a home picked on the sample's approximate positions is not carried to a real map of the same ground", async () => {
  const { session, call } = await startSession();
  const { lat, lon } = (await call('settings.update', { homeStation: session.settings.homeStation })).homeStation;
  const nodes = `<node id="1" lat="${lat}" lon="${lon}"/><node id="2" lat="${lat + 0.01}" lon="${lon}"/>`;
  const way = '<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>';
  await call('map.open', { paths: [scratchFile('real.osm', `<osm version="0.6">${nodes}${way}</osm>`)] });
  expect(session.settings.homeStation).toBeNull();
});

test('a failed or cancelled open leaves the map in use, and no file', async () => {
  const { session, call, dataDir } = await startSession();
  const { map } = session;
  await expect(call('map.open', { paths: [villageFile({ lanes: 0 })] })).rejects.toThrow(/village\.json.*lanes/s);

  session.onEvent((name, payload) => name === 'job.status' && call('job.cancel', { id: payload.id }));
  await expect(call('map.open', { paths: [villageFile()] })).rejects.toMatchObject({ code: 'cancelled' });
  expect(session.map).toBe(map);
  expect(packsIn(dataDir)).toEqual([]);
});

test('of two opens at once, the later wins, even if the PIN is slower to be read for the earlier', async () => {
  const { session, call } = await startSession();
  const status = session.pin.status.bind(session.pin);
  vi.spyOn(session.pin, 'status').mockImplementationOnce(() => status().then(status).then(status));
  const outcomes = await Promise.allSettled([call('map.open', { paths: [villageFile()] }), call('map.openSample')]);
  expect(outcomes).toMatchObject([{ reason: { code: 'cancelled' } }, { status: 'fulfilled' }]);
  expect(session.map.info.sample).toBe(true);
});

test('an update changes only the fields that it names, and a bad one changes none', async () => {
  const { session, call } = await startSession();
  await call('settings.update', { units: 'metric' });
  await call('settings.update', { theme: 'night', units: undefined });
  await expect(call('settings.update', { theme: 'day', profile: 'scenic' })).rejects.toThrow(/"profile"/);
  await expect(call('settings.update', { homeStation: villageHome })).rejects.toThrow(/not on this map/);
  expect(session.settings).toMatchObject({ units: 'metric', theme: 'night', profile: 'response' });
});

test.each([
  ['no.such', undefined, /no request called/],
  ['constructor', undefined, /no request called/],
  ['search.find', { text: 7 }, /"text": expected string/],
  ['map.open', {}, /"paths" is missing/],
])('the request %s with %j is refused', async (name, input, message) => {
  const { call } = await startSession();
  await expect(call(name, input)).rejects.toThrow(message);
});
