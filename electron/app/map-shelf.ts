import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf, TurnoutError } from '../../shared/errors';
import { readPack } from '../map/pack-file';
import type { JobRunner } from './jobs/runner';
import { OpenMap, openSample } from './open-map';
import type { SettingsStore } from './settings-store';

/**
 * The laptop's own copies of the map in use and the one before it, so that a USB stick can be taken away.
 * A new pack gets a new name, and is in use only once the settings name it: a power cut leaves one map or the other.
 */
export class MapShelf {
  private readonly folder: string;

  constructor(
    dataDir: string,
    private readonly store: SettingsStore,
    private readonly jobs: JobRunner,
  ) {
    this.folder = join(dataDir, 'maps');
  }

  async reopen(): Promise<{ map: OpenMap; notice?: string }> {
    const { map: name, previousMap } = this.store.stored;
    if (name === null) return { map: openSample().warm() };
    try {
      return { map: await this.read(name) };
    } catch (error) {
      const previous = previousMap === null ? undefined : await this.read(previousMap).catch(() => undefined);
      const standIn = previous ? `the one before it, ${previous.info.name}` : 'the sample';
      const notice = `The last map would not open, so this is ${standIn}. Open the map again. ${messageOf(error)}`;
      return { map: previous ?? openSample().warm(), notice };
    }
  }

  async install(paths: string[], signal: AbortSignal): Promise<OpenMap> {
    const name = `${randomUUID()}.turnout`;
    const out = join(this.folder, name);
    const title = `Opening ${paths.length === 1 ? basename(paths[0]) : `${paths.length} files`}`;
    try {
      await mkdir(this.folder, { recursive: true });
      await this.jobs.run('importMap', { paths, out }, { title, signal });
      const map = await this.read(name);
      if (signal.aborted) throw new TurnoutError('cancelled', `${title} was cancelled.`);
      await this.remember(name);
      return map;
    } catch (error) {
      await this.remove((file) => file.includes(name));
      throw error;
    }
  }

  async installSample(): Promise<OpenMap> {
    const map = openSample().warm();
    await this.remember(null);
    return map;
  }

  private async read(name: string): Promise<OpenMap> {
    return new OpenMap(await readPack(join(this.folder, name))).warm();
  }

  private async remember(name: string | null): Promise<void> {
    const before = this.store.stored;
    await this.store.update(({ map, previousMap }) => ({ map: name, previousMap: map ?? previousMap }));
    if (before.map !== null) await this.remove((file) => file === before.previousMap);
  }

  /** A file left behind only takes up room, so a failure here is not reported. */
  private async remove(unwanted: (file: string) => boolean): Promise<void> {
    const files = await readdir(this.folder).catch(() => []);
    await Promise.allSettled(files.filter(unwanted).map((file) => rm(join(this.folder, file))));
  }
}
