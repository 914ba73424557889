import { statSync } from 'node:fs';
import { join } from 'node:path';
import { mapInfo } from '../../electron/map/info';
import { readPack } from '../../electron/map/pack-file';
import { cacheDir, packFileOf, reisterstownJunctions, sourceOf, type MapName } from './maps';
import { figure, isInstalled, median, report, timeAsyncMs, turnout } from './measure';
import { routinoImportS } from './peers';
import { tileBox } from './tiled-extract';

const out = join(cacheDir, 'imported.turnout');
const megabytes = (path: string) => figure(statSync(path).size / 1e6);

async function medianOfThree(measure: () => Promise<number>): Promise<number> {
  return median([await measure(), await measure(), await measure()]);
}

const importS = (name: MapName) =>
  medianOfThree(async () => turnout('import', await sourceOf(name), '--out', out).seconds);

export async function importing(): Promise<void> {
  for (const name of ['imperial', 'porto'] as const) {
    const ours = await importS(name);
    const theirs = isInstalled('planetsplitter') ? await medianOfThree(() => routinoImportS(name)) : undefined;
    report(
      `${name}: import`,
      `${figure(ours)} s; planetsplitter ${theirs ? `${figure(theirs)} s` : 'not installed'}`,
      theirs ? ours <= theirs : undefined,
    );
  }
  const [one, ten] = [await importS('one-tile'), await importS('ten-tiles')];
  report(
    'ten times the input',
    `${figure(one)} s and ${figure(ten)} s, ${figure(ten / one)} times as long`,
    ten / one <= 12,
  );
}

export async function clipping(): Promise<void> {
  const source = await sourceOf('state');
  const [west, south, east, north] = tileBox(await reisterstownJunctions());
  const corner = (tiles: number) => [west + tiles * (east - west), south + tiles * (north - south)];
  const { seconds, peakMb } = turnout('import', source, `--bbox=${[...corner(4), ...corner(7)].join()}`, '--out', out);
  const { counts } = mapInfo(await readPack(out));
  const clipped = `${figure(counts.roads)} roads and ${figure(counts.addresses)} addresses`;
  report(
    `clipping ${clipped} out of ${megabytes(source)} MB`,
    `${figure(peakMb)} MB at the peak, ${figure(seconds)} s`,
    peakMb < 1500,
  );
}

export async function opening(): Promise<void> {
  for (const [name, limitMs] of [
    ['imperial', 100],
    ['million', 500],
  ] as const) {
    const path = await packFileOf(name);
    const ms = await medianOfThree(() => timeAsyncMs(() => readPack(path)));
    report(`${name}: opening a pack of ${megabytes(path)} MB, checksum included`, `${figure(ms)} ms`, ms < limitMs);
  }
}
