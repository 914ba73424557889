import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toLonLat } from '../../shared/geometry';
import { blockTown, cabInTown, fixesThrough, placeAt } from '../../tests/support/block-town';
import { driveAlong } from '../../tests/support/drives';
import { pageFor, simulatedCab } from '../../tests/support/simulated-cab';
import { drawTrips } from '../../tests/support/trips';
import { parseSavedCall } from './saved-call';

const [FIRE, FAR] = [placeAt('F', 'The fire'), placeAt('G', '70 Main St')];
const standingAt = (letter, time = '2026-03-14T12:00:00Z') => ({
  ...blockTown.at(letter),
  speedMps: 0,
  headingDeg: null,
  time,
});

function cabTo(destination = FIRE, options = {}) {
  const cab = cabInTown(options);
  cab.send({ type: 'go', destination });
  return cab;
}

describe('planning', () => {
  it('never shows the route of an earlier call, or of one that has ended', () => {
    const cab = cabTo(FAR);
    cab.holdsPlans = true;
    cab.send({ type: 'go', destination: FAR });
    expect(cab.send({ type: 'go', destination: FIRE }).outcome).toBeNull();
    cab.answerPlan(1);
    cab.answerPlan(0);
    expect(cab.streets).toEqual(['Main St', 'Oak St']);
    cab.send({ type: 'set-profile', profile: 'shortest' });
    cab.send({ type: 'end' });
    cab.answerPlan();
    expect(cab.view.outcome).toBeNull();
  });

  it('starts the next call from home, responding, with the default profile', () => {
    const cab = cabTo();
    cab.send({ type: 'set-start', start: blockTown.at('E') });
    cab.send({ type: 'set-profile', profile: 'shortest' });
    cab.send({ type: 'to-quarters' });
    cab.send({ type: 'go', destination: FAR });
    expect(cab.plans.slice(2)).toMatchObject([
      { from: blockTown.at('E'), profile: 'shortest' },
      { from: blockTown.at('F'), responding: false },
      { from: { label: 'Station 1' }, profile: undefined, responding: true },
    ]);
  });

  it('drives to the nearest point only once the crew asks', () => {
    const cab = cabTo();
    cab.send({ type: 'blocked', spot: { ...fixesThrough('DF', 0.6).at(-1), street: 'Oak St' } });
    expect([cab.streets, cab.spoken.at(-1)]).toEqual([undefined, 'No route.']);
    cab.send({ type: 'take-nearest' });
    expect(cab.streets).toEqual(['Main St', 'Oak St']);
  });

  it.each([
    ['an edit to the same map', {}, true],
    ['a newer map of the same place', { importedAt: '2021' }, true],
    ['a map of another place', { importedAt: '2021', bbox: [10, 10, 15, 15] }, false],
    ['a schematic', { importedAt: '2021', positions: 'schematic' }, false],
  ])('after %s, keeps the place only where it means the same, and the page always', (_, change, isKept) => {
    const cab = cabInTown();
    cab.page(pageFor([FIRE], { notes: 'SMOKE' }));
    const before = cab.world.map;
    cab.world = { ...cab.world, map: { ...before, ...change } };
    const { call, waiting } = cab.send({ type: 'map-changed', before });
    expect([call?.destination, cab.plans.length]).toEqual(isKept ? [FIRE, 2] : [undefined, 1]);
    expect(waiting).toMatchObject(isKept ? [] : [{ places: [], log: [{ lines: ['SMOKE'] }] }]);
  });
});

describe('with GPS', () => {
  it('says first which way to pull out', () => {
    const cab = cabTo();
    expect([cab.view.pullOut.side, cab.spoken[0]]).toEqual(['left', expect.stringMatching(/^Left out of quarters/)]);
    expect(cab.drive(fixesThrough('AB', 0.5))).toMatchObject({ pullOut: null, underway: true });
    expect(cab.spoken.filter((words) => words.includes('quarters'))).toHaveLength(1);
    expect(cabTo(placeAt('H', '1 Main St')).view.pullOut.side).toBe('right');
  });

  it('reroutes once after a missed turn, onward from the rig, with the chosen profile', () => {
    const cab = cabTo();
    cab.send({ type: 'set-profile', profile: 'shortest' });
    expect(cab.drive(fixesThrough('ABCEDF'))).toMatchObject({ phase: 'on-scene', progress: { arrived: true } });
    expect(cab.plans.slice(2)).toMatchObject([
      { profile: 'shortest', headingDeg: expect.closeTo(90, 0), underWay: true },
    ]);
    expect(cab.spoken.join(' ')).toMatch(
      /right onto Oak Street.*New route.*right onto Elm Street.*Arriving at The fire/,
    );
  });

  it('says "New route" once for a driver who misses one turn after another', () => {
    const cab = cabTo();
    cab.drive(fixesThrough('ABCG', 0.7));
    expect(cab.plans.length).toBeGreaterThan(2);
    expect(cab.spoken.filter((words) => words === 'New route.')).toHaveLength(1);
  });

  it('goes around a blocked road, and back again on undo', () => {
    const cab = cabTo();
    cab.drive(fixesThrough('ABC').filter(({ alongM }) => alongM < 150));
    expect(cab.send({ type: 'blocked' }).blocked).toMatchObject([{ street: 'Oak St' }]);
    expect(cab.streets).toContain('Elm St');
    cab.send({ type: 'unblock' });
    expect(cab.streets).toEqual(['Main St', 'Oak St']);
  });

  it('leaves home for the rig’s real place at the first fix, but keeps a start that the crew chose', () => {
    const cab = cabTo();
    expect(cab.drive(fixesThrough('GC', 0.2)).origin.kind).toBe('rig');
    cab.send({ type: 'set-start', start: blockTown.at('D') });
    expect(cab.drive(fixesThrough('GC', 0.5))).toMatchObject({ origin: { kind: 'chosen' }, progress: null });
  });

  it('takes back Back to quarters, and is idle once the rig stands at the station', () => {
    const cab = cabInTown();
    const { call } = cab.page(pageFor([FIRE], { notes: 'SMOKE' }));
    cab.drive(fixesThrough('ABDF'));
    expect(cab.send({ type: 'to-quarters' })).toMatchObject({ phase: 'returning', undoable: 'quarters', waiting: [] });
    expect(cab.send({ type: 'undo' })).toMatchObject({ phase: 'on-scene', call, responding: true, undoable: null });
    cab.send({ type: 'to-quarters' });
    expect(cab.drive(fixesThrough('FDBA'))).toMatchObject({ phase: 'idle', undoable: null });
  });

  it('drives on along a stretch of highway with no new route, and comes around if it finds nothing', () => {
    const stretch = [...'BC'].map((letter) => toLonLat(blockTown.at(letter)));
    const cab = cabTo({ ...placeAt('B', 'Main St, Oak to Elm'), entrance: blockTown.at('B'), stretch });
    const fixes = fixesThrough('ABCG');
    const { progress } = cab.drive(fixes.filter(({ alongM }) => alongM < 300));
    expect(progress).toMatchObject({ offRoute: false, stretchLeftM: expect.closeTo(95, -2) });
    expect([cab.plans.length, cab.spoken.at(-1)]).toEqual([1, expect.stringMatching(/somewhere in the next \d+ feet/)]);
    expect(cab.drive(fixes.filter(({ alongM }) => alongM >= 300 && alongM < 480)).phase).toBe('responding');
  });

  it('stays on scene through an edit, when the rig has moved up the street to a hydrant', () => {
    const cab = cabTo();
    cab.drive([...fixesThrough('ABDF'), ...fixesThrough('FD')]);
    const said = cab.spoken.length;
    cab.send({ type: 'map-changed', before: cab.world.map });
    expect([cab.drive([standingAt('D')]).phase, cab.spoken.length]).toEqual(['on-scene', said]);
  });

  it('drives a practice run to its end, and never starts or resumes a real call from it', () => {
    const cab = cabTo();
    cab.send({ type: 'practice', pace: 4 });
    expect(cab.wait(20).progress.arrived).toBe(true);
    expect(JSON.parse(cab.disk).run).toBeNull();
    expect(cab.page(pageFor([FAR]))).toMatchObject({ call: { destination: FAR }, fix: null, progress: null });
    expect(cab.plans.at(-1).from.label).toBe('Station 1');
  });
});

it('neither speaks nor steps to a mere change of name', () => {
  const road = (name) => ({ highway: 'residential', name });
  const town = drawTrips('A----B----C--X\n          D', {
    gridM: 100,
    ways: { AB: road('Mill St'), BCX: road('Main St'), CD: road('Oak St') },
  });
  const cab = simulatedCab(town, { home: town.at('A') });
  cab.send({ type: 'go', destination: town.at('D') });
  expect(cab.view.outcome.route.steps[1].onlyRenames).toBe(true);
  const [fix] = driveAlong([town.at('A'), town.at('C')].map(toLonLat));
  expect(cab.drive([fix]).progress).toMatchObject({ onStep: 0, nextStep: 2, toNextM: expect.closeTo(1000, -1) });
  expect(cab.spoken.slice(1)).toEqual([expect.stringMatching(/right onto Oak Street/)]);
  cab.wait(20);
  expect([1, -1].map((by) => cab.send({ type: 'step', by }).progress.nextStep)).toEqual([3, 2]);
});

it('goes by the bridge for a train, for this call alone, and back when it has passed', () => {
  const road = (name, more = {}) => ({ highway: 'residential', name, ...more });
  const town = drawTrips(
    `
        R
    A-B-X-C-Z
      E-Y-F
      G---H
        Q`,
    {
      gridM: 100,
      ways: {
        ABXCZ: road('Main St'),
        EYF: road('Mill St'),
        GH: road('Bridge St', { bridge: 'yes', layer: '1' }),
        BEG: road('West St'),
        CFH: road('East St'),
        RXYQ: { railway: 'rail' },
      },
      nodes: { X: { railway: 'level_crossing' }, Y: { railway: 'level_crossing' } },
    },
  );
  const cab = simulatedCab(town, { home: town.at('A') });
  const go = () => cab.send({ type: 'go', destination: town.at('Z') });
  expect(go().crossingAhead.lon).toBeCloseTo(town.at('X').lon, 5);
  expect(cab.send({ type: 'train', isThere: true }).crossingAhead).toBeNull();
  cab.restart();
  expect(cab.streets).toContain('Bridge St');
  cab.send({ type: 'train', isThere: false });
  expect(cab.streets).toEqual(['Main St']);
  cab.send({ type: 'train', isThere: true });
  cab.send({ type: 'end' });
  expect([go().train, cab.streets]).toEqual([null, ['Main St']]);
  const past = driveAlong([town.at('A'), town.at('Z')].map(toLonLat)).filter(({ alongM }) => alongM < 500);
  expect(cab.drive(past).crossingAhead).toBeNull();
});

describe('when fixes stop', () => {
  it('reckons on at the last speed, says so, and gives up after 15 s', () => {
    const cab = cabTo(FAR);
    const { alongM } = cab.drive(fixesThrough('AG', 0.3)).progress;
    expect(cab.wait(2).progress.basis).toBe('gps');
    expect(cab.wait(8).progress).toMatchObject({
      basis: 'reckoned',
      stale: false,
      alongM: expect.closeTo(alongM + 100, 0),
    });
    expect(cab.spoken).not.toContain('GPS lost.');
    expect(cab.wait(6).progress).toMatchObject({ basis: 'lost', stale: true });
    expect(cab.spoken.at(-1)).toBe('GPS lost.');
    expect(cab.drive(fixesThrough('AG').slice(-12))).toMatchObject({ progress: { basis: 'gps', arrived: true } });
    expect(cab.plans).toHaveLength(1);
  });

  it('never reckons past a turn', () => {
    const cab = cabTo();
    cab.drive(fixesThrough('AG').filter(({ alongM }) => alongM < 120));
    expect(cab.wait(14).progress).toMatchObject({ basis: 'reckoned', nextStep: 1, toNextM: expect.closeTo(0, 0) });
  });

  it('names the last fix as the start, and prefers home to an old one', () => {
    const cab = cabTo();
    cab.drive(fixesThrough('AB', 0.6));
    cab.wait(20);
    expect(cab.send({ type: 'go', destination: FAR }).origin.place.label).toMatch(/^Last GPS fix/);
    cab.wait(11 * 60);
    expect(cab.send({ type: 'go', destination: FIRE }).origin.kind).toBe('home');
  });

  it('takes a parked router’s silence for no loss, until the rig should be rolling', () => {
    const cab = cabInTown({ hasRouter: true });
    cab.drive([standingAt('E')]);
    expect(cab.wait(9 * 60).isFixStale).toBe(false);
    expect(cab.send({ type: 'go', destination: FIRE }).origin).toMatchObject({ kind: 'rig', place: blockTown.at('E') });
    expect(cab.wait(60)).toMatchObject({ isFixStale: false, progress: null });
    expect(cab.wait(40).isFixStale).toBe(true);
  });

  it.each([
    ['a receiver on a port', false, 'good'],
    ['a router that has gone', true, 'trouble'],
  ])('takes the silence of %s for a loss', (_, hasRouter, state) => {
    const cab = cabInTown({ hasRouter });
    cab.drive([standingAt('E')]);
    cab.send({ type: 'receiver', state });
    expect(cab.wait(14).isFixStale).toBe(true);
  });
});

describe('with no GPS', () => {
  it('steps through the turns and back, speaking each, to the scene', () => {
    const cab = cabTo();
    const step = (by) => cab.send({ type: 'step', by }).progress;
    expect(step(1)).toMatchObject({ basis: 'stepped', nextStep: 1 });
    expect(cab.spoken.at(-1)).toMatch(/turn right onto Oak Street/);
    expect([step(1).nextStep, step(-1).nextStep, step(1).nextStep, step(1).arrived]).toEqual([2, 1, 2, true]);
    expect([cab.view.phase, step(-1).arrived, cab.view.phase]).toEqual(['on-scene', false, 'responding']);
    cab.send({ type: 'repeat' });
    expect(cab.announced.at(-1)).toMatchObject({
      words: expect.stringMatching(/arrive at The fire/),
      evenIfMuted: true,
    });
  });

  it('goes around a blocked road from the last turn taken, and not from home', () => {
    const cab = cabTo();
    for (const by of [1, 1]) cab.send({ type: 'step', by });
    expect(cab.send({ type: 'blocked' })).toMatchObject({
      blocked: [{ street: 'Oak St' }],
      origin: { kind: 'stepped' },
    });
    expect(cab.streets).toEqual(['Oak St', 'Main St', 'Elm St', 'Ash St', 'Oak St']);
  });

  it('starts another call from the last turn taken, but tomorrow’s from home, with yesterday’s ended', () => {
    const cab = cabInTown();
    const takeNext = (place) => {
      const [{ id }] = cab.page(pageFor([place])).waiting;
      return cab.send({ type: 'accept', id, place });
    };
    cab.page(pageFor([FIRE]));
    for (const by of [1, 1]) cab.send({ type: 'step', by });
    expect(takeNext(FAR)).toMatchObject({ origin: { kind: 'stepped' }, waiting: [{ places: [FIRE] }] });
    cab.send({ type: 'step', by: 1 });
    cab.wait(25 * 3600);
    expect(takeNext(placeAt('E', '4 Ash St'))).toMatchObject({ origin: { kind: 'home' }, waiting: [] });
  });

  it('ends a trip home in time, but never a call', () => {
    const cab = cabTo();
    expect(cab.wait(30 * 3600).phase).toBe('responding');
    cab.send({ type: 'to-quarters' });
    expect([cab.wait(3600).phase, cab.wait(3700).phase]).toEqual(['returning', 'idle']);
  });

  it('gives way to the first fix, and does nothing while fixes come', () => {
    const cab = cabTo();
    for (const by of [1, 1]) cab.send({ type: 'step', by });
    cab.drive(fixesThrough('AB', 0.5));
    expect(cab.send({ type: 'step', by: 1 }).progress).toMatchObject({ basis: 'gps', nextStep: 1 });
  });
});

describe('after a restart', () => {
  it.each([
    [
      0.5,
      {
        phase: 'responding',
        profile: 'fastest',
        resumed: { message: expect.stringMatching(/The fire, begun 30 min/) },
      },
    ],
    [8, { phase: 'idle', waiting: [{ reason: 'never-ended', places: [FIRE] }] }],
    [-24 * 365, { phase: 'idle', waiting: [{ reason: 'never-ended' }] }],
    [72, { phase: 'idle', waiting: [] }],
  ])('a call %s hours old', (hours, expected) => {
    const cab = cabTo();
    cab.send({ type: 'set-profile', profile: 'fastest' });
    expect(cab.restart(hours * 3600)).toMatchObject(expected);
  });

  it('starts from where the rig last was', () => {
    const cab = cabTo(FAR);
    cab.drive(fixesThrough('AG', 0.6));
    expect(cab.restart(60).origin.kind).toBe('stale-fix');
  });

  it('keeps a page that came while the file was locked in front of the saved call', () => {
    const [first, second] = [cabTo(), cabInTown()];
    second.page(pageFor([FAR]));
    const view = second.send({ type: 'restored', saved: parseSavedCall(JSON.parse(first.disk), 'active-call.json') });
    expect(view).toMatchObject({ call: { destination: FAR }, waiting: [{ places: [FIRE] }] });
  });

  it.each([1, 2, 3])('a file of version %i resumes whole', (version) => {
    const cab = cabInTown({ map: { name: 'Elmstead', importedAt: '2026-01-05T12:00:00.000Z' } });
    cab.disk = readFileSync(`tests/fixtures/formats/active-call-v${version}.json`, 'utf8');
    const { run, waiting = [], messages = [], ended = [] } = JSON.parse(cab.disk);
    cab.world.nowMs = Date.parse(run.startedAt) + 120_000;
    cab.holdsPlans = true;
    cab.restart();
    const { call, start, headingDeg, responding, profile, toNearest, blocked, rig } = run;
    expect(cab.state).toMatchObject({ call, start, responding, profile, toNearest, blocked, waiting, messages, ended });
    expect([cab.state.headingDeg, cab.state.setOffFrom]).toEqual([headingDeg, run.setOffFrom]);
    expect(cab.state.train).toEqual(run.train ?? null);
    expect(cab.view.fix).toMatchObject({ lat: rig.lat, facingDeg: rig.headingDeg });
  });
});
