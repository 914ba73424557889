import { expect, it } from 'vitest';
import { toPoint } from '../../shared/geometry';
import { PROFILES } from '../../shared/weights';
import { seededRandom } from '../../tests/support/random-town';
import { describeWithRealData } from '../../tests/support/real-data';
import { OSM_MAPS, realPack } from '../../tests/support/real-packs';
import { tripsOn } from '../../tests/support/trips';
import { nodeLocation } from '../map/graph';

describeWithRealData('routing on real maps', () => {
  it.each(OSM_MAPS)('%s imports, and routes between its junctions under every profile', async (name) => {
    const { pack, planner, trip } = tripsOn(await realPack(name));
    const junctions = [...pack.graph.nodeIsJunction.keys()].filter((node) => pack.graph.nodeIsJunction[node]);
    const random = seededRandom(1);
    const junction = () => toPoint(nodeLocation(pack.graph, random.pick(junctions)));
    const comparisons = Array.from({ length: 10 }, () => planner.compare(trip(junction(), junction()))).filter(
      ({ length }) => length > 0,
    );
    expect(comparisons.length).toBeGreaterThanOrEqual(8);
    for (const routes of comparisons.map((compared) => compared.map(({ route }) => route))) {
      expect(routes.map(({ profile }) => profile)).toEqual(PROFILES);
      expect(routes.at(-1).distanceM).toBe(Math.min(...routes.map(({ distanceM }) => distanceM)));
    }
  });
});
