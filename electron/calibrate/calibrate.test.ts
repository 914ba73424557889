import { describe, expect, it } from 'vitest';
import { DEFAULT_WEIGHTS } from '../../shared/weights';
import { hiddenDrivers } from '../../tests/support/hidden-drivers';
import { describeWithRealData } from '../../tests/support/real-data';
import { realPack } from '../../tests/support/real-packs';
import { DEFAULT_POLICY, drawTrips } from '../../tests/support/trips';
import { DELAYS, FACTORS } from './bounds';
import { calibrate } from './calibrate';

describe('calibration', () => {
  const road = { highway: 'residential' };
  const { planner, at, route } = drawTrips(
    `
    A-B---C---D-E
      |       |
      F---G---H
      |       |
      |       |
      |       |
      I---J---K`,
    {
      gridM: 60,
      ways: { ABCDE: { ...road, name: 'Main' }, BFI: road, DHK: road, FGH: { ...road, name: 'Back' }, IJK: road },
      nodes: { C: { highway: 'traffic_signals' } },
    },
  );
  const by = (via, name = via) => ({ name, from: at('A'), to: at('E'), via: [...via].map(at) });
  const fit = (routes) => calibrate(planner.network, DEFAULT_POLICY, routes);

  it('learns that drivers shun a signal, the same way each time, and does not call one route a test', () => {
    const result = fit([by('G')]);
    expect(route('A', 'E').streets).not.toContain('Back');
    expect(route('A', 'E', { weights: { ...DEFAULT_WEIGHTS, response: result.weights } }).streets).toContain('Back');
    expect(result).toMatchObject({ verdict: 'too-few', heldOut: null, fitted: { after: 1 } });
    expect(result.weights).toMatchObject({ gateS: 45, unpaved: 1.3, laneExponent: 0.15 });
    expect(fit([by('G')])).toEqual(result);
  });

  it('does not take copies of one trip for a test', () => {
    expect(fit(Array(12).fill(by('G')))).toMatchObject({ verdict: 'too-few', heldOut: null });
  });

  it('changes nothing when the weights already agree', () => {
    expect(fit([by('C')])).toMatchObject({ verdict: 'unchanged', changes: [], weights: DEFAULT_WEIGHTS.response });
  });

  it('names a route that no weights explain, and one that says nothing', () => {
    const result = fit([by('J'), by('', 'bare')]);
    expect(result).toMatchObject({ unexplained: ['J'], skipped: [{ name: 'bare' }] });
  });
});

describeWithRealData('calibration against hidden weights', () => {
  const hidden = { laneExponent: 0.6, softMedian: 0.7, hardMedian: 1.3, signalS: 45, leftTurnS: 25, rightTurnS: 10 };

  it.each([
    ['40 routes', 0],
    ['40 routes, 4 of them astray', 4],
  ])('follows nine tenths of 100 other routes from %s', async (_, astray) => {
    const drivers = hiddenDrivers(await realPack('us-md-reisterstown'), hidden);
    const [taught, others] = [drivers.routes(40, 5), drivers.routes(100)];
    const routes = taught.map((route, i) => (i < astray ? { ...route, via: [others[i].to] } : route));
    const { weights, verdict } = calibrate(drivers.network, DEFAULT_POLICY, routes);

    expect(drivers.agreement(others, DEFAULT_WEIGHTS.response)).toBeLessThan(0.85);
    expect(drivers.agreement(others, weights)).toBeGreaterThanOrEqual(0.9);
    expect(verdict).toBe('better');
    for (const { name, min, max } of [...FACTORS, ...DELAYS]) {
      expect(weights[name]).toBeGreaterThanOrEqual(min);
      expect(weights[name]).toBeLessThanOrEqual(max);
    }
  });
});
