import { basename } from 'node:path';
import { TurnoutError } from '../../shared/errors';
import type { Bbox } from '../../shared/geometry';
import type { OnProgress } from '../../shared/progress';
import { readFacts } from '../importers';
import { buildPack } from '../map/build-pack';
import type { MapPack } from '../map/pack';
import { isPackFile, readPack } from '../map/pack-file';

/** The share of an import's time that goes on reading, before the pack is built. */
const READING_SHARE = 0.7;

/** Reads one pack, or builds one from source files. */
export async function loadPack(
  paths: string[],
  { bbox, onProgress }: { bbox?: Bbox; onProgress?: OnProgress } = {},
): Promise<MapPack> {
  for (const path of paths) {
    if (!(await isPackFile(path))) continue;
    if (paths.length === 1 && !bbox) return readPack(path);
    const fault = 'is a finished map pack, so it cannot be clipped or joined with other files';
    throw new TurnoutError('bad-input', `${basename(path)} ${fault}. Open it alone.`);
  }
  const between =
    (start: number, end: number): OnProgress =>
    ({ stage, fraction }) =>
      onProgress?.({ stage, fraction: start + fraction * (end - start) });
  const facts = await readFacts(paths, { bbox, onProgress: between(0, READING_SHARE) });
  return buildPack(facts, between(READING_SHARE, 1));
}
