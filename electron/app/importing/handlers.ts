import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { HandlersOf } from '../../../shared/contract/define';
import type { importingRequests } from '../../../shared/contract/importing';
import { decodeText } from '../../files/text';
import { readChoices, writeChoices } from '../../importers/choices-file';
import { looksLikeGis } from '../../importers/detect';
import { sourcesAt } from '../../importers/sources';
import { writePack } from '../../map/pack-file';
import type { Session } from '../session';

/** By its start alone. Any fault is left to the import. */
async function holdsEdits(path: string): Promise<boolean> {
  if (!/json$/i.test(path)) return false;
  try {
    const [source] = await sourcesAt(path);
    return /"editHistory"\s*:|"turnout"\s*:\s*\{/.test(decodeText(await source.head()));
  } catch {
    return false;
  }
}

export function importingHandlers(session: Session): HandlersOf<typeof importingRequests> {
  const rememberedFile = join(session.dataDir, 'import-fields.json');
  let inspecting: AbortController | undefined;
  return {
    async 'import.findEdits'({ paths }) {
      const found = await Promise.all(paths.map(holdsEdits));
      return paths.filter((_, index) => found[index]);
    },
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

    'import.saveMap': ({ path }) => writePack(path, session.map.base),
    'import.saveFields': ({ path, choices }) => writeChoices(path, choices),
  };
}
