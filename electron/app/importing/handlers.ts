import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { HandlersOf } from '../../../shared/contract/define';
import type { importingRequests } from '../../../shared/contract/importing';
import { readChoices, writeChoices } from '../../importers/choices-file';
import { looksLikeGis } from '../../importers/detect';
import type { Session } from '../session';

export function importingHandlers(session: Session): HandlersOf<typeof importingRequests> {
  const rememberedFile = join(session.dataDir, 'import-fields.json');
  let inspecting: AbortController | undefined;
  return {
    'import.needsWizard': async ({ paths }) => (await Promise.all(paths.map(looksLikeGis))).includes(true),

    async 'import.inspect'({ paths, choices }) {
      inspecting?.abort();
      inspecting = new AbortController();
      const { signal } = inspecting;
      const remembered = choices ? undefined : await readChoices(rememberedFile).catch(() => undefined);
      const title = choices ? undefined : 'Reading the files';
      return session.jobs.run('inspectFiles', { paths, choices, remembered }, { title, signal });
    },

    async 'import.run'({ paths, choices }) {
      const folder = await mkdtemp(join(tmpdir(), 'turnout-import-'));
      try {
        const out = join(folder, 'map.turnout');
        await session.jobs.run('buildMap', { paths, choices, out }, { title: 'Building the map' });
        if (choices.layers.length > 0) await writeChoices(rememberedFile, choices);
        return (await session.openMap([out])).info;
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },

    'import.saveFields': ({ path, choices }) => writeChoices(path, choices),
  };
}
