import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { toJsonLines, turnout } from '../../../tests/support/cli';
import { scratchDir, scratchFile } from '../../../tests/support/scratch';

const TRIP = { from: 'Station 8', to: 'Carrsbrook Dr @ Huntington Rd' };
const route = async (...flags) =>
  (await turnout(['route', '--from', TRIP.from, '--to', TRIP.to, '--json', ...flags])).json;

describe('calibrate', () => {
  async function calibrate(text, ...flags) {
    const out = join(scratchDir(), 'weights.json');
    return { out, run: await turnout(['calibrate', scratchFile('routes.jsonl', text), '--out', out, ...flags]) };
  }

  it("writes weights that make the drivers' route the best, and skips a place that is not there", async () => {
    const shortest = await route('--profile', 'shortest');
    const via = shortest.geometry.coordinates.map(([lon, lat]) => `${lat},${lon}`);
    const { out, run } = await calibrate(
      toJsonLines([
        { ...TRIP, via },
        { ...TRIP, via: ['Qqqq'] },
      ]),
    );
    expect(run.exitCode).toBe(0);
    expect(run.stdout).toMatch(/Routes used: 1 \(1 skipped\).*Too few routes/s);
    expect(run.stderr).toMatch(/Line 2 of routes.jsonl was skipped. Nothing called "Qqqq"/);
    expect((await route()).streets).not.toEqual(shortest.streets);
    expect((await route('--weights', out)).streets).toEqual(shortest.streets);
  });

  it.each([
    ['{oops\n\n{"from":"Station 8"}', 2, /Line 1 of routes.jsonl is not valid JSON.*Line 3 .*"to" is missing/s],
    ['\n', 2, /has 0 routes/],
    [JSON.stringify({ ...TRIP, via: ['Qqqq'] }), 1, /no route to learn from.*Line 1/s],
  ])('writes nothing from %j', async (text, exitCode, message) => {
    const { out, run } = await calibrate(text, '--json');
    expect([run.exitCode, existsSync(out)]).toEqual([exitCode, false]);
    expect(run.json.error.message).toMatch(message);
  });
});

describe('export', () => {
  it('includes the edits', async () => {
    const [junction] = (await turnout(['export'])).json.intersections.filter(
      ({ controlType }) => controlType === 'signal',
    );
    const geometry = { type: 'Point', coordinates: [junction.lon, junction.lat] };
    const features = [{ type: 'Feature', geometry, properties: { kind: 'control', control: 'preemptionSignal' } }];
    const overlay = scratchFile('edits.geojson', { type: 'FeatureCollection', features });
    const out = join(scratchDir(), 'network.json');
    expect((await turnout(['export', '--overlay', overlay, '--out', out])).stdout).toMatch(/42 intersections/);
    expect(JSON.parse(readFileSync(out, 'utf8')).intersections).toContainEqual({
      ...junction,
      controlType: 'preemptionSignal',
    });
    const edited = await route('--overlay', overlay, '--profile', 'brady-park');
    expect((await route('--map', out, '--profile', 'brady-park')).cost).toBeCloseTo(edited.cost, 4);
  });
});
