import { expect, it } from 'vitest';
import { toPoint } from '../../shared/geometry';
import { seededRandom } from '../../tests/support/random-town';
import { describeWithRealData } from '../../tests/support/real-data';
import { realPack } from '../../tests/support/real-packs';
import { drawTrips, tripsOn } from '../../tests/support/trips';
import { networkFacts } from '../importers/network';
import { sampleFacts } from '../importers/sample';
import { buildPack } from '../map/build-pack';
import { nodeLocation } from '../map/graph';
import { exportNetwork } from './export-network';

const PAPER = { profile: 'brady-park' };
const importAgain = (text) => buildPack(networkFacts(JSON.parse(text), { fileName: 'out.json', name: 'Out' }));

function byName(pack) {
  const nodes = new Map(Object.entries(pack.graph.junctionNames).map(([node, name]) => [name, Number(node)]));
  return tripsOn(pack, (name) => ({ ...toPoint(nodeLocation(pack.graph, nodes.get(name))), node: nodes.get(name) }));
}

it("keeps the sample's names and costs", () => {
  const pack = buildPack(sampleFacts());
  const { text, report } = exportNetwork(pack, []);
  expect(report).toEqual({ intersections: 42, roads: 52, notes: [] });
  const [before, after] = [pack, importAgain(text)].map(byName);
  for (const to of Object.values(pack.graph.junctionNames)) {
    expect(after.route('Station 8', to, PAPER).cost).toBeCloseTo(before.route('Station 8', to, PAPER).cost, 4);
  }
});

it('makes one road of a link that varies, at the same cost, and says what is lost', () => {
  const main = { highway: 'primary', name: 'Main St' };
  const town = drawTrips(
    `
    A--B-C--D--E
       |    |
       F    G`,
    {
      ways: {
        ABC: { ...main, lanes: '4', maxspeed: '45 mph' },
        CDE: { ...main, lanes: '2', maxspeed: '25 mph', maxheight: '5' },
        BF: { highway: 'service', service: 'driveway' },
        DG: { highway: 'residential', name: 'Oak St', oneway: 'yes' },
      },
      nodes: { D: { highway: 'traffic_signals' } },
    },
  );
  const { text, report } = exportNetwork(town.pack, []);
  expect(report).toMatchObject({ intersections: 4, roads: 3 });
  expect(report.notes.join(' ')).toMatch(/two-way: 1\..*weight limit: 2\..*stops: 3\..*keeps their cost: 1\./);
  expect(JSON.parse(text).intersections).toContainEqual({
    name: 'Main St @ Oak St',
    controlType: 'signal',
    ...town.at('D'),
  });
  const cost = tripsOn(importAgain(text)).route(town.at('A'), town.at('G'), PAPER).cost;
  expect(cost).toBeCloseTo(town.route('A', 'G', PAPER).cost, 4);
});

describeWithRealData('exporting a real map', () => {
  it('refuses the whole, and keeps the cost of every link in a box', async () => {
    const pack = await realPack('us-or-portland');
    expect(() => exportNetwork(pack, [])).toThrow(/the limit is 5,000/);
    expect(() => exportNetwork(pack, [], [0, 0, 1, 1])).toThrow(/No open public road/);

    const { text } = exportNetwork(pack, [], [-122.69, 45.51, -122.65, 45.53]);
    const { intersections, roads } = JSON.parse(text);
    const [before, after] = [tripsOn(pack), tripsOn(importAgain(text))];
    const place = (name) => intersections.filter((each) => each.name === name).map(({ lat, lon }) => ({ lat, lon }))[0];
    const random = seededRandom(1);
    let compared = 0;
    for (const { source, target, distance } of Array.from({ length: 200 }, () => random.pick(roads))) {
      const routes = [before, after].map(({ plan }) => plan(place(source), place(target), PAPER).route);
      // One-ways, and cheaper ways round, take a route off the link.
      if (routes.some((route) => !route || Math.abs(route.distanceM - distance * 0.3048) > 0.01)) continue;
      expect(routes[1].cost).toBeCloseTo(routes[0].cost, 4);
      compared++;
    }
    expect(compared).toBeGreaterThan(100);
  });
});
