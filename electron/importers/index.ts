import { basename } from 'node:path';
import { TurnoutError } from '../../shared/errors';
import type { Bbox } from '../../shared/geometry';
import type { OnProgress } from '../../shared/progress';
import { readJson } from '../files/json';
import { detect, notAMap, type Detected } from './detect';
import type { MapFacts } from './facts';
import { mergeFacts } from './merge';
import { isNetwork, MAX_NETWORK_BYTES, networkFacts } from './network';
import { readOsm } from './osm';
import type { OsmSource } from './osm/elements';
import { PbfSource } from './osm/pbf-source';
import { XmlSource } from './osm/xml-source';

export interface ReadOptions {
  bbox?: Bbox;
  /** Fractions run from 0 to 1 over the reading alone. */
  onProgress?: OnProgress;
}

/** Reads one file, or several that must be read together. */
type Reader = (options: ReadOptions) => Promise<MapFacts>;

const mapName = (path: string): string => basename(path).replace(/(?<=.)(\.(osm|pbf|xml|gz|json))+$/i, '');

async function readJsonFile(path: string, { bbox }: ReadOptions): Promise<MapFacts> {
  const json = await readJson(path, MAX_NETWORK_BYTES);
  if (!isNetwork(json)) throw notAMap(path, 'it is JSON, but has no "intersections" and "roads"');
  return networkFacts(json, { fileName: basename(path), name: mapName(path), bbox });
}

function readersOf(files: Detected[]): Reader[] {
  const readers: Reader[] = [];
  const osm: OsmSource[] = [];
  for (const file of files) {
    if (file.format === 'json') {
      readers.push((options) => readJsonFile(file.path, options));
      continue;
    }
    if (osm.length === 0) readers.push((options) => readOsm(osm, mapName(file.path), options));
    osm.push(file.format === 'osm-pbf' ? new PbfSource(file.path) : new XmlSource(file.path, file));
  }
  return readers;
}

function combine(parts: MapFacts[], fileNames: string, bbox: Bbox | undefined): MapFacts {
  if (parts.length > 1 && parts.some((part) => part.meta.positions === 'schematic')) {
    const cause = 'a network with no coordinates cannot be combined with another file';
    throw new TurnoutError('bad-input', `Cannot import ${fileNames}: ${cause}.`);
  }
  const facts = parts.reduce(mergeFacts);
  if (facts.roads.length === 0) {
    const where = bbox ? ` inside the box ${bbox.join(',')} (west, south, east, north)` : '';
    const hint = bbox ? '' : ' If there should be, the file may be truncated.';
    throw new TurnoutError('bad-input', `There are no drivable roads in ${fileNames}${where}.${hint}`);
  }
  if (parts.filter((part) => part.roads.length > 0).length > 1) {
    facts.meta.warnings.push('Only OpenStreetMap files join each other, so no route runs between the other files.');
  }
  return facts;
}

/** Reads map files of any supported format into one set of facts. */
export async function readFacts(paths: string[], { bbox, onProgress }: ReadOptions = {}): Promise<MapFacts> {
  if (paths.length === 0) throw new TurnoutError('usage', 'Name at least one file to import.');
  const files: Detected[] = [];
  for (const path of new Set(paths)) files.push(await detect(path));
  const readers = readersOf(files);
  const parts: MapFacts[] = [];
  for (const [index, read] of readers.entries()) {
    const report: OnProgress = ({ stage, fraction }) =>
      onProgress?.({ stage, fraction: (index + fraction) / readers.length });
    report({ stage: 'Reading the map file', fraction: 0 });
    parts.push(await read({ bbox, onProgress: report }));
  }
  return combine(parts, paths.map((path) => basename(path)).join(', '), bbox);
}
