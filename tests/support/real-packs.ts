import { readFacts } from '../../electron/importers';
import { buildPack } from '../../electron/map/build-pack';
import { realData } from './real-data';

export const OSM_MAPS = [
  'us-md-baltimore',
  'us-md-reisterstown',
  'us-or-portland',
  'de-heidelberg',
  'us-ca-imperial-county',
  'pt-porto',
];

const packs = new Map();

export const osmFile = (name: string) => realData('osm', `${name}.osm.pbf`);

/** One of the real OSM maps, imported once for each test file. */
export function realPack(name: string) {
  if (!packs.has(name))
    packs.set(
      name,
      readFacts([osmFile(name)]).then((facts) => buildPack(facts)),
    );
  return packs.get(name);
}
