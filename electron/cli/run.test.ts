import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROFILES } from '../../shared/weights';
import { toJsonLines, turnout } from '../../tests/support/cli';
import { describeWithRealData, realData } from '../../tests/support/real-data';
import { scratchDir, scratchFile } from '../../tests/support/scratch';
import { VILLAGE, villageFile } from '../../tests/support/village';

const TRIP = { from: 'Station 8', to: 'Carrsbrook Dr @ Huntington Rd' };
const route = (...flags) => turnout(['route', '--from', TRIP.from, '--to', TRIP.to, ...flags]);

async function expectRefusal(args, code, message) {
  const exitCode = code === 'not-found' || code === 'no-route' ? 1 : 2;
  const [forScripts, forPeople] = [await turnout([...args, '--json']), await turnout(args)];
  expect(forScripts.json.error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(forScripts.exitCode).toBe(exitCode);
  expect(forPeople).toMatchObject({ exitCode, stdout: '', stderr: expect.stringMatching(message) });
  expect(forPeople.stderr).not.toMatch(/\n\s+at /);
  return forScripts.json.error;
}

describe('route', () => {
  test('prints a turn list for people and a route for scripts', async () => {
    const { json, exitCode } = await route('--json');
    expect(exitCode).toBe(0);
    expect(json).toMatchObject({ profile: 'response', distanceM: expect.closeTo(4175.8, 0) });
    const { stdout } = await route();
    for (const { instruction } of json.steps) expect(stdout).toContain(instruction);
  });

  test('prints GPX, GeoJSON and a comparison', async () => {
    expect((await route('--gpx')).stdout).toMatch(/^<\?xml.*<\/gpx>\n$/s);
    expect((await route('--geojson')).json.features[0].geometry.type).toBe('LineString');
    const { routes } = (await route('--compare', '--json')).json;
    expect(routes.map(({ profile }) => profile).sort()).toEqual([...PROFILES].sort());
    expect((await route('--compare')).stdout).toContain(routes[1].why);
  });

  test('the weights, the apparatus and the mode each reach the router', async () => {
    const cost = async (...flags) => (await route('--json', ...flags)).json.cost;
    const rig = { name: 'Brush 1', heightFt: 10, widthFt: 8, lengthFt: 32, weightLb: 20_000, preemption: false };
    const usual = await cost();
    expect(await cost('--weights', scratchFile('w.json', { response: { stopS: 0, signalS: 0 } }))).toBeLessThan(usual);
    expect(await cost('--apparatus', scratchFile('rig.json', rig))).toBeGreaterThan(usual);
    expect(await cost('--non-emergency')).toBeGreaterThan(usual);
  });

  test('says when a place is not exact', async () => {
    const { json, stderr } = await turnout(['route', '--from', TRIP.from, '--to', 'Carrsbrok Dr', '--json']);
    expect(json.warnings).toContainEqual(expect.objectContaining({ kind: 'approximate' }));
    expect(stderr).toContain('"Carrsbrok Dr"');
  });

  test('a batch answers every line in order, past those that fail', async () => {
    const lines = [
      { ...TRIP, profile: 'Shortest', heading: '90' },
      { to: 'Zzyzx' },
      [],
      { ...TRIP, heading: 400 },
      { to: TRIP.to },
    ];
    const stdin = `{oops\r\n\r\n${toJsonLines(lines).trimEnd()}`;
    const flags = ['--from', TRIP.from, '--profile', 'fastest'];
    const { jsonLines, exitCode } = await turnout(['route', '--batch', '-', ...flags], { stdin });
    expect(exitCode).toBe(0);
    expect(jsonLines).toMatchObject([
      { error: { code: 'bad-input', message: expect.stringContaining('Line 1 of standard input') } },
      { profile: 'shortest' },
      { error: { code: 'not-found' } },
      { error: { code: 'bad-input' } },
      { error: { message: expect.stringMatching(/Line 6.*"heading"/) } },
      { profile: 'fastest' },
    ]);
  });
});

describe('search', () => {
  test('finds the same from arguments and from a batch saved as UTF-16', async () => {
    const { json } = await turnout(['search', ...TRIP.to.split(' '), '--json']);
    expect(json.results[0]).toMatchObject({ kind: 'intersection', match: 'exact' });
    const file = scratchFile('calls.jsonl', Buffer.from(`\uFEFF${toJsonLines([{ text: TRIP.to }])}`, 'utf16le'));
    expect((await turnout(['search', '--batch', file])).jsonLines).toEqual([json]);
  });

  test('a southern latitude is not taken for an option', async () => {
    const map = ['--map', villageFile(), '--json'];
    expect((await turnout(['search', '-35,149.005', ...map])).json.results[0]).toMatchObject({ lat: -35 });
    expect((await turnout(['route', '--from', '-35,149', '--to', '-35,149.01', ...map])).exitCode).toBe(0);
  });
});

test('a pack routes like the file that it was imported from', async () => {
  const [source, out] = [villageFile(), join(scratchDir(), 'village.turnout')];
  expect((await turnout(['import', source, '--out', out])).exitCode).toBe(0);
  const { json } = await turnout(['info', '--map', out, '--json']);
  expect(json).toMatchObject({ formatVersion: expect.any(Number), counts: { roads: 3, signals: 1 } });
  const trip = (map) => turnout(['route', '--map', map, '--from', VILLAGE.west, '--to', VILLAGE.north, '--json']);
  expect((await trip(out)).json).toEqual((await trip(source)).json);
  expect((await trip(out)).json.streets).toEqual(['Mill St', 'Birch Rd']);
});

describe('failures name their cause', () => {
  const trip = ['route', '--from', TRIP.from, '--to', TRIP.to];
  test.each([
    [[], 'usage', /Name a command/],
    [['rout'], 'usage', /Unknown command 'rout'/],
    [['route', '--from', TRIP.from], 'usage', /--to/],
    [[...trip, '--profile', 'scenic'], 'usage', /brady-park/],
    [[...trip, '--heading', 'north'], 'usage', /0 to 360/],
    [[...trip, '--at', '2026-02-30'], 'bad-input', /not an ISO time/],
    [[...trip, '--apparatus', 'boat'], 'bad-input', /"boat".*ladder/],
    [[...trip, '--map', 'absent.osm.pbf'], 'bad-input', /absent\.osm\.pbf.*no such file/],
    [['route', '--batch', 'absent.jsonl'], 'bad-input', /absent\.jsonl.*no such file/],
    [['route', '--from', TRIP.from, '--to', 'Zzyzx'], 'not-found', /"Zzyzx"/],
    [['search', 'Zzyzx'], 'not-found', /"Zzyzx"/],
    [['search', 'Rio', '--naer', 'x'], 'usage', /--naer/],
    [['import', 'a.osm', '--out', 'b', '--bbox', '3,2,1,4'], 'usage', /WEST,SOUTH,EAST,NORTH/],
    [['import', 'a.osm', '--out', './a.osm'], 'usage', /would overwrite/],
  ])('%j', async (args, code, message) => void (await expectRefusal(args, code, message)));

  test('a misspelt weight', async () => {
    const weights = scratchFile('weights.json', { response: { signal: 9 } });
    await expectRefusal([...trip, '--weights', weights], 'bad-input', /weights\.json.*"signal"/);
  });

  test.each([
    [{ target: 'Nowhere Ln' }, /village\.json.*Nowhere Ln/s],
    [{ lanes: 0 }, /village\.json.*lanes/s],
    [{ speed: 0 }, /village\.json.*speed/s],
    [{ median: 'hedge' }, /village\.json.*median.*hedge/s],
  ])('a road with %j', async (fault, message) => {
    const out = join(scratchDir(), 'village.turnout');
    await expectRefusal(['import', villageFile(fault), '--out', out], 'bad-input', message);
    expect(existsSync(out)).toBe(false);
  });

  test('a damaged pack', async () => {
    const out = join(scratchDir(), 'village.turnout');
    await turnout(['import', villageFile(), '--out', out]);
    const bytes = readFileSync(out);
    bytes[bytes.length >> 1] ^= 1;
    await expectRefusal(
      ['info', '--map', scratchFile('bad.turnout', bytes)],
      'bad-input',
      /bad\.turnout is a damaged.*checksum/,
    );
  });

  test('an unreachable destination', async () => {
    const args = ['route', '--map', villageFile(), '--from', VILLAGE.west, '--to', VILLAGE.island];
    const error = await expectRefusal(args, 'no-route', /connect|join/);
    expect(error.blockers).toMatchObject([{ kind: 'disconnected' }]);
    expect(error.nearest.onFootM).toBeGreaterThan(2000);
  });
});

describeWithRealData('on a real extract', () => {
  test('a truncated PBF is refused as one', async () => {
    const cut = scratchFile('cut.osm.pbf', readFileSync(realData('osm/us-md-baltimore.osm.pbf')).subarray(0, 300_000));
    await expectRefusal(['info', '--map', cut], 'bad-input', /cut\.osm\.pbf.*(truncated|cut short)/);
  });
});
