import { describe, expect, it } from 'vitest';
import { offsetBy, toLonLat, toPoint } from '../../shared/geometry';
import { DEFAULT_WEIGHTS } from '../../shared/weights';
import { seededRandom } from '../../tests/support/random-town';
import { DEFAULT_POLICY, drawTrips } from '../../tests/support/trips';
import { segmentOf, streetOf } from '../map/graph';
import { Features, withResponse } from './features';
import { traceRoute } from './trace';

const street = (name, tags = {}) => ({ highway: 'residential', name, ...tags });
const moved = (point, eastM, northM) => toPoint(offsetBy(toLonLat(point), eastM, northM));

function traced({ planner: { network }, at }, from, to, via) {
  const { snapped, found } = traceRoute(network, DEFAULT_POLICY, { from: at(from), to: at(to), via });
  const streets = found.edges.map((edge) => streetOf(network.graph, segmentOf(edge)));
  return {
    streets: streets.filter((name, i) => name !== streets[i - 1]),
    distanceM: Math.round(network.pathOf(snapped, found).distanceM / 10) * 10,
  };
}

describe('the way through via points', () => {
  const town = drawTrips(
    `
    A-B---C---D-E
      |   |   |
      |   S   |
      F---G---H
          |
          T`,
    {
      ways: { ABCDE: street('Main'), BFGHD: street('Loop'), CS: street('Stub'), GT: street('Close') },
      nodes: { C: { highway: 'traffic_signals' }, F: { highway: 'stop' } },
    },
  );
  const byLoop = { streets: ['Main', 'Loop', 'Main'], distanceM: 1800 };

  it('goes on past a via point', () => {
    expect(traced(town, 'A', 'E', [moved(town.at('F'), 0, 50)])).toEqual(byLoop);
  });

  it('reads a point up a dead end as the corner that leads to it', () => {
    expect(traced(town, 'A', 'E', [town.at('T')])).toEqual(byLoop);
    expect(traced(town, 'A', 'E', [town.at('S')])).toEqual({ streets: ['Main'], distanceM: 1200 });
  });

  it('takes repeated points, and points on the ends', () => {
    expect(traced(town, 'A', 'E', [...'AFFGHE'].map(town.at))).toEqual(byLoop);
  });

  it('refuses a point far from any road', () => {
    expect(() => traced(town, 'A', 'E', [town.at('G'), moved(town.at('A'), 0, 900)])).toThrow(/Via point 2/);
  });

  it('keeps to its own carriageway when a point lies on the other', () => {
    const oneWay = street('Pike', { highway: 'primary', oneway: 'yes' });
    const pike = drawTrips(
      `
      A---B------m------C---D
      E---F------n------G---H`,
      { gridM: 25, ways: { DCmBA: oneWay, EFnGH: oneWay, BF: street('West gap'), CG: street('East gap') } },
    );
    expect(traced(pike, 'E', 'H', [pike.at('m')])).toEqual({ streets: ['Pike'], distanceM: 550 });
  });

  it("prices a way from its amounts as the router's search does", () => {
    const { network } = town.planner;
    const random = seededRandom(3);
    const features = new Features(network, DEFAULT_POLICY);
    for (const to of 'EGHST') {
      const scaled = Object.entries(DEFAULT_WEIGHTS.response).map(([name, value]) => [
        name,
        value * (1 + random.next()),
      ]);
      const weights = Object.fromEntries(scaled);
      const route = { from: town.at('A'), to: town.at(to), via: [] };
      const { found } = traceRoute(network, withResponse(DEFAULT_POLICY, weights), route);
      const prices = features.prices(weights);
      expect(features.amounts(found).reduce((sum, amount, i) => sum + amount * prices[i], 0)).toBeCloseTo(found.weight);
    }
  });
});
