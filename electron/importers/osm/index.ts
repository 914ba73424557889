import type { Bbox } from '../../../shared/geometry';
import type { OnProgress } from '../../../shared/progress';
import type { MapFacts } from '../facts';
import { earliestDate } from '../merge';
import { collect } from './collect';
import type { OsmSource } from './elements';
import { osmToFacts } from './to-facts';

const READING_SHARE = 0.7;

/** All the files are read as one, so that overlapping extracts join at the nodes that they share. */
export async function readOsm(
  sources: OsmSource[],
  name: string,
  { bbox, onProgress }: { bbox?: Bbox; onProgress?: OnProgress },
): Promise<MapFacts> {
  const data = await collect(sources, bbox, (fraction) =>
    onProgress?.({ stage: 'Reading the map file', fraction: fraction * READING_SHARE }),
  );
  onProgress?.({ stage: 'Reading roads and addresses', fraction: READING_SHARE });
  const facts = osmToFacts(data, name, bbox);
  facts.meta.dataDate = earliestDate(sources);
  return facts;
}
