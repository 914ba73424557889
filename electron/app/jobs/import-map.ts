import type { OnProgress } from '../../../shared/progress';
import { writePack } from '../../map/pack-file';
import { loadPack } from '../load-pack';

/** Leaves a pack at `out`, from source files or from another pack, which is verified on the way. */
export async function importMap({ paths, out }: { paths: string[]; out: string }, onProgress: OnProgress) {
  const pack = await loadPack(paths, { onProgress });
  onProgress({ stage: 'Saving the map', fraction: 1 });
  await writePack(out, pack);
}
