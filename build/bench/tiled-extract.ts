import { closeSync, openSync, renameSync, writeSync } from 'node:fs';
import { UNITS_PER_DEGREE, type OsmRelation, type OsmWay, type Tags } from '../../electron/importers/osm/elements';
import { PbfSource } from '../../electron/importers/osm/pbf-source';
import { distanceM, type Bbox, type LonLat } from '../../shared/geometry';
import { dataBlock, headerBlock, type Elements, type OsmNode } from '../../tests/support/pbf-writer';
import { percentile } from './measure';

const BLOCK_ELEMENTS = 8000;
const ID_STEP = 2e10;
const JOINS_PER_SIDE = 5;
const SYLLABLES = 'al bro car dun el far glen har iv kel lor mar nor os pen ros sil tor'.split(' ');

export interface Tiling {
  columns: number;
  rows: number;
  /** The tiles after this many keep only their roads. */
  wholeTiles: number;
}

async function readElements(path: string): Promise<Required<Elements>> {
  const [nodes, ways, relations]: [OsmNode[], OsmWay[], OsmRelation[]] = [[], [], []];
  const sink = {
    node: (id: number, lonE7: number, latE7: number, tags?: Tags) =>
      void nodes.push({ id, lon: lonE7 / UNITS_PER_DEGREE, lat: latE7 / UNITS_PER_DEGREE, tags }),
    way: (way: OsmWay) => void ways.push({ ...way, nodeIds: [...way.nodeIds] }),
    relation: (relation: OsmRelation) => void relations.push(relation),
  };
  await new PbfSource(path).scan(sink, () => {});
  return { nodes, ways, relations };
}

function roadsOf({ nodes, ways, relations }: Required<Elements>): Required<Elements> {
  const roads = ways.filter(({ tags }) => tags.highway);
  const used = new Set(roads.flatMap(({ nodeIds }) => nodeIds));
  return {
    nodes: nodes.filter(({ id }) => used.has(id)),
    ways: roads,
    relations: relations.filter(({ tags }) => tags.restriction),
  };
}

/** Each tile's streets get names of their own, as a real region's have. */
function renamed(tags: Tags, tile: number): Tags {
  if (tile === 0 || !(tags.name || tags['addr:street'])) return tags;
  const word = SYLLABLES[tile % SYLLABLES.length] + SYLLABLES[Math.floor(tile / SYLLABLES.length) % SYLLABLES.length];
  const rename = (name: string) => `${word[0].toUpperCase()}${word.slice(1)}${name[0].toLowerCase()}${name.slice(1)}`;
  const names = ['name', 'addr:street'].flatMap((key) => (tags[key] ? [[key, rename(tags[key])]] : []));
  return { ...tags, ...Object.fromEntries(names) };
}

/** The box of the junctions, less the strays that long ways leave outside an extract. */
export function tileBox(junctions: LonLat[]): Bbox {
  const [lons, lats] = [junctions.map(([lon]) => lon), junctions.map(([, lat]) => lat)];
  return [percentile(lons, 0.005), percentile(lats, 0.005), percentile(lons, 0.995), percentile(lats, 0.995)];
}

/** Lays copies of a real extract side by side, joined by new roads between `junctions` that all connect. */
export async function writeTiledExtract(
  source: string,
  junctions: LonLat[],
  out: string,
  { columns, rows, wholeTiles }: Tiling,
) {
  const whole = await readElements(source);
  const roads = roadsOf(whole);
  const [west, south, east, north] = tileBox(junctions);
  const idAt = new Map(roads.nodes.map(({ id, lon, lat }) => [`${lon},${lat}`, id]));
  const junctionNear = (x: number, y: number) => {
    const place: LonLat = [west + x * (east - west), south + y * (north - south)];
    return idAt.get(junctions.reduce((a, b) => (distanceM(a, place) <= distanceM(b, place) ? a : b)).join()) as number;
  };
  const shares = Array.from({ length: JOINS_PER_SIDE }, (_, i) => (i + 0.5) / JOINS_PER_SIDE);
  const eastward = shares.map((y) => [junctionNear(1, y), junctionNear(0, y) + ID_STEP]);
  const northward = shares.map((x) => [junctionNear(x, 1), junctionNear(x, 0) + columns * ID_STEP]);

  const file = openSync(`${out}.part`, 'w');
  writeSync(file, headerBlock());
  for (const kind of ['nodes', 'ways', 'relations'] as const) {
    for (let tile = 0; tile < columns * rows; tile++) {
      const [column, row] = [tile % columns, Math.floor(tile / columns)];
      const { nodes, ways, relations } = tile < wholeTiles ? whole : roads;
      const moved = (id: number) => id + tile * ID_STEP;
      const joins = [...(column + 1 < columns ? eastward : []), ...(row + 1 < rows ? northward : [])].map(
        (nodeIds, i): OsmWay => ({
          id: ID_STEP / 2 + i,
          nodeIds,
          tags: { highway: 'primary', name: `Join ${i + 1} Road` },
        }),
      );
      const copies = {
        nodes: () =>
          nodes.map(({ id, lon, lat, tags }) => ({
            id: moved(id),
            lon: lon + column * (east - west),
            lat: lat + row * (north - south),
            tags: tags && renamed(tags, tile),
          })),
        ways: () =>
          [...ways, ...joins].map(({ id, nodeIds, tags }) => ({
            id: moved(id),
            nodeIds: nodeIds.map(moved),
            tags: renamed(tags, tile),
          })),
        relations: () =>
          relations.map(({ id, members, tags }) => ({
            id: moved(id),
            tags,
            members: members.map((member) => ({ ...member, id: moved(member.id) })),
          })),
      }[kind]();
      for (let start = 0; start < copies.length; start += BLOCK_ELEMENTS) {
        writeSync(file, dataBlock({ [kind]: copies.slice(start, start + BLOCK_ELEMENTS) }));
      }
    }
  }
  closeSync(file);
  renameSync(`${out}.part`, out);
}
