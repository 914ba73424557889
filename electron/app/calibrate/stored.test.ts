import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchDir, scratchFile } from '../../../tests/support/scratch';
import { xorOf } from '../../gps/report';
import { readDrive } from './drive-log';
import { RouteStore } from './route-store';

describe('recorded routes', () => {
  it('opens version 1 whole, and loses no change made at the same time', async () => {
    const fixture = join(import.meta.dirname, '../../../tests/fixtures/formats/driver-routes-v1.json');
    const folder = scratchDir();
    copyFileSync(fixture, join(folder, 'driver-routes.json'));
    const store = new RouteStore(folder);
    expect(await store.list()).toEqual(JSON.parse(readFileSync(fixture, 'utf8')).routes);
    await Promise.all(['a', 'b'].map((id) => store.update((routes) => [...routes, { ...routes[0], id }])));
    expect(await new RouteStore(folder).list()).toHaveLength(3);
  });

  it('sets a damaged file aside, and says so', async () => {
    const folder = scratchDir();
    writeFileSync(join(folder, 'driver-routes.json'), '{"version":1,"rou');
    const store = new RouteStore(folder);
    expect(await store.list()).toEqual([]);
    expect(store.notice).toContain(readdirSync(folder)[0]);
  });
});

describe('a GPS log', () => {
  const read = (name, text) => readDrive({ path: scratchFile(name, text) });
  const gpx = (lats) =>
    `<gpx><trk><trkseg>${lats.map((lat) => `<trkpt lat="${lat}" lon="-78"/>`).join('')}</trkseg></trk></gpx>`;

  it('is thinned to via points', async () => {
    const sentences = Array.from({ length: 50 }, (_, i) => {
      const body = `GPRMC,0417${String(i).padStart(2, '0')},A,3800.${String(i).padStart(2, '0')},N,07800.00,W,36,0,140326,,`;
      return `$${body}*${xorOf(body).toString(16).toUpperCase().padStart(2, '0')}\r\n`;
    });
    const { draft, note } = await read('run.nmea', sentences.join(''));
    expect([draft.from.lat, draft.to.lat, draft.via.length, note]).toEqual([
      38,
      expect.closeTo(38.00817, 4),
      5,
      undefined,
    ]);
  });

  it('gives the way out of a run there and back', async () => {
    const { draft, note } = await read('run.gpx', gpx([38, 38.01, 38.02, 38.01, 38]));
    expect(draft).toMatchObject({ to: { lat: 38.02 }, via: [{ lat: 38.01 }] });
    expect(note).toMatch(/farthest/);
  });

  it.each([
    [gpx([38, 38.0001]), /run.gpx holds no drive/],
    [gpx([]), /run.gpx holds no drive/],
    [gpx([38, 'north']), /run.gpx is not valid GPX/],
    ['a shopping list', /run.gpx/],
  ])('refuses %j', (text, message) => expect(read('run.gpx', text)).rejects.toThrow(message));
});
