import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { distanceM, toLonLat } from '../../shared/geometry';
import { cityFolder, cityPack } from '../../tests/support/city-packs';
import { turnout } from '../../tests/support/cli';
import { describeWithRealData } from '../../tests/support/real-data';
import { scratchDir, scratchFile } from '../../tests/support/scratch';
import { OpenMap } from '../app/open-map';
import { writePack } from '../map/pack-file';

const folder = cityFolder('cambridge-ma');

describeWithRealData('hydrants in Cambridge', () => {
  let pack;
  beforeAll(async () => {
    pack = await cityPack('cambridge-ma');
  });

  async function near(place, ...flags) {
    const map = join(scratchDir(), 'cambridge.turnout');
    await writePack(map, pack);
    return turnout(['hydrants', '--map', map, '--near', place, ...flags]);
  }
  const classed = (hydrants) => hydrants.map((hydrant) => `${hydrant.id} ${hydrant.class}`);

  test('the nearest by air, on the street behind, comes long after those on the way', async () => {
    const [house] = new OpenMap(pack).search.find('20 Andrew St').results;
    const airM = (hydrant) => distanceM(toLonLat(house), toLonLat(hydrant));
    const [byAir] = [...pack.hydrants].sort((a, b) => airM(a) - airM(b));
    const { hydrants } = (await near('20 Andrew St', '--limit', '20', '--json')).json;

    expect(classed(hydrants.slice(0, 3))).toEqual(['6071 A', '6064 B', '6070 AA']);
    expect(byAir.id).toBe('6066');
    expect(airM(byAir)).toBeLessThan(50);
    expect(hydrants.find(({ id }) => id === '6066').layM).toBeGreaterThan(200);
    const lays = hydrants.map(({ layM }) => layM);
    expect(lays).toEqual([...lays].sort((a, b) => a - b));
    for (const hydrant of hydrants) expect(hydrant.layM).toBeGreaterThanOrEqual(airM(hydrant));
  });

  test('each has the flow that the city states, and the class of that flow', async () => {
    const { features } = JSON.parse(readFileSync(join(folder, 'INFRA_Hydrants.geojson'), 'utf8'));
    const { hydrants } = (await near('10 Hubbard Park Rd', '--limit', '100', '--json')).json;
    const bands = { AA: [1500, Infinity], A: [1000, 1499], B: [500, 999], C: [1, 499], unknown: [0, 0] };
    expect(classed(hydrants.slice(0, 3))).toEqual(['8196 C', '8180 AA', '8197 B']);
    expect(new Set(hydrants.map((hydrant) => hydrant.class))).toEqual(new Set(Object.keys(bands)));
    for (const hydrant of hydrants) {
      const row = features.find(({ geometry }) => geometry && distanceM(geometry.coordinates, toLonLat(hydrant)) < 0.1);
      const statedGpm = row.properties.HYDRANT_GPM ?? 0;
      expect(hydrant.flowGpm).toBe(statedGpm || null);
      expect(statedGpm).toBeGreaterThanOrEqual(bands[hydrant.class][0]);
      expect(statedGpm).toBeLessThanOrEqual(bands[hydrant.class][1]);
    }
  });

  test('one that the department takes out of service leaves the list, and is marked', async () => {
    const { lon, lat } = pack.hydrants.find(({ id }) => id === '6071');
    const edit = {
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [lon, lat] },
      properties: { kind: 'hydrant', hydrantId: '6071', outOfService: true },
    };
    const overlay = scratchFile('overlay.geojson', JSON.stringify({ type: 'FeatureCollection', features: [edit] }));
    const { hydrants, outOfService } = (await near('20 Andrew St', '--overlay', overlay, '--json')).json;
    expect(hydrants[0].id).toBe('6064');
    expect(outOfService).toMatchObject([{ id: '6071', outOfService: true }]);
    expect((await near('20 Andrew St', '--overlay', overlay)).stdout).toMatch(/OUT OF SERVICE.*\[6071]/);
  });

  test('beyond 1,000 ft it says so, and off the map it finds nothing', async () => {
    expect((await near('75 Coolidge Ave')).stdout).toMatch(/No working hydrant mapped within 1,000 ft.*Nearest water/);
    expect((await near('0,0', '--json')).exitCode).toBe(1);
  });
});
