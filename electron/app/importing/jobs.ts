import type { Choices } from '../../../shared/importing/choices';
import type { OnProgress } from '../../../shared/progress';
import type { InspectOrder } from '../../importers/inspect';
import { writePack } from '../../map/pack-file';
import { loadPack } from '../load-pack';

export const importingJobs = {
  async inspectFiles(order: InspectOrder, onProgress: OnProgress) {
    const { inspect } = await import('../../importers/inspect');
    return inspect(order, onProgress);
  },

  async buildMap({ paths, choices, out }: { paths: string[]; choices: Choices; out: string }, onProgress: OnProgress) {
    const pack = await loadPack(paths, { choices, onProgress });
    onProgress({ stage: 'Saving the map', fraction: 1 });
    await writePack(out, pack);
  },
};
