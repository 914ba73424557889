import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Coverer } from '../../electron/coverage/cover';
import { stationsOf } from '../../shared/coverage/stations';
import { cacheDir, packFileOf, packOf, POLICY } from './maps';
import { figure, median, report, timeMs, turnout } from './measure';

export async function stationWork(): Promise<void> {
  const out = join(cacheDir, 'book.pdf');
  const { seconds } = turnout('mapbook', '--map', await packFileOf('reisterstown'), '--out', out);
  const pages = readFileSync(out, 'latin1').match(/\/Type \/Page\b/g)?.length ?? 0;
  report(`reisterstown: a map book of ${pages} pages`, `${figure(seconds)} s`, pages >= 100 && seconds < 30);

  const pack = await packOf('imperial');
  const stations = stationsOf(pack.places);
  const times = Array.from({ length: 3 }, () => timeMs(() => new Coverer(pack, POLICY).cover(stations, [4, 8])));
  report(
    `imperial: coverage from ${stations.length} stations, first run / median of 3`,
    `${figure(times[0])} / ${figure(median(times))} ms`,
    times[0] < 1000,
  );
}
