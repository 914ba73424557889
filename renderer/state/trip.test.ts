import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { settingsSchema } from '../../shared/settings';
import { receiveState, updateSettings, useApp } from './app';
import { keepTripCurrent } from './keep-trip-current';
import { clear, compare, goTo, routeOf, setProfile, setStart, takeNearest, useTrip } from './trip';

/** Requests wait here until a test answers them, in whatever order it likes. */
const asked = vi.hoisted(() => []);
vi.mock('../bridge', () => ({
  call: (name, input) => new Promise((answer, fail) => asked.push({ name, input, answer, fail })),
}));

const HOME = { lat: 1, lon: 1, label: 'Station' };
const OAK = { destination: { lat: 2, lon: 2, label: 'Oak St' } };
const ELM = { destination: { lat: 3, lon: 3, label: 'Elm St' } };
const MAP = { id: 'a', name: 'Town', importedAt: '2020', positions: 'surveyed', bbox: [0, 0, 5, 5] };
const settings = settingsSchema.parse({ homeStation: HOME });

const found = (name) => ({ found: true, route: { name } });
const shown = () => routeOf(useTrip.getState())?.name;
async function answer(index, value) {
  asked.at(index).answer(value);
  await new Promise((done) => setTimeout(done));
}

let stop;
beforeEach(() => {
  asked.length = 0;
  useTrip.setState(useTrip.getInitialState());
  receiveState({ map: MAP, settings });
  stop = keepTripCurrent();
});
afterEach(() => stop());

it('never shows the route of an earlier call', async () => {
  goTo(OAK);
  await answer(0, found('oak'));
  goTo(OAK);
  goTo(ELM);
  expect(shown()).toBeUndefined();
  await answer(2, found('elm'));
  await answer(1, found('oak'));
  expect(shown()).toBe('elm');
});

it('drops a route or a comparison that comes after the call has ended', async () => {
  goTo(OAK);
  compare();
  clear();
  await answer(0, found('oak'));
  await answer(1, [{ route: {} }]);
  expect(useTrip.getState()).toMatchObject({ outcome: null, compared: null });
});

it('starts the next call from home with the default profile', () => {
  setStart({ lat: 4, lon: 4 });
  goTo(OAK);
  setProfile('shortest');
  expect(asked.at(-1).input).toMatchObject({ from: { lat: 4 }, profile: 'shortest' });
  clear();
  goTo(ELM);
  expect(asked.at(-1).input).toMatchObject({ from: HOME, profile: undefined });
});

it('drives to the nearest point only once the crew asks', async () => {
  goTo(OAK);
  await answer(0, { found: false, nearest: { route: { name: 'gate' } } });
  expect(shown()).toBeUndefined();
  takeNearest();
  expect(shown()).toBe('gate');
});

it('plans again once a routing setting is saved, but not for the theme', async () => {
  goTo(OAK);
  updateSettings({ theme: 'night' });
  await answer(-1, { ...settings, theme: 'night' });
  updateSettings({ profile: 'fastest' });
  await answer(-1, { ...settings, profile: 'fastest' });
  expect(asked.map(({ name }) => name)).toEqual(['route.plan', 'settings.update', 'settings.update', 'route.plan']);
});

it('takes back a setting that could not be saved', async () => {
  const saving = updateSettings({ units: 'metric' });
  expect(useApp.getState().settings.units).toBe('metric');
  asked[0].fail(new Error('The disk is full.'));
  await saving;
  expect(useApp.getState().settings.units).toBe('us');
});

it.each([
  ['an edit to the same map', {}, true],
  ['a newer map of the same place', { importedAt: '2021' }, true],
  ['a map of another place', { importedAt: '2021', bbox: [10, 10, 15, 15] }, false],
  ['a schematic', { importedAt: '2021', positions: 'schematic' }, false],
])('after %s, keeps the call only where it still means the same', (_, change, kept) => {
  goTo(OAK);
  receiveState({ map: { ...MAP, id: 'b', ...change }, settings });
  expect(useTrip.getState().call).toBe(kept ? OAK : null);
  expect(asked).toHaveLength(kept ? 2 : 1);
});
