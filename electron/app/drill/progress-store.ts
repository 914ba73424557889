import { existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../../shared/errors';
import { streetKey } from '../../../shared/street-names';
import { validate } from '../../../shared/validate';
import { streetRecordSchema, type Progress } from '../../coverage/drill/progress';
import { writeAtomically } from '../../files/atomic-write';
import { readJson } from '../../files/json';

const FILE_NAME = 'drill.json';
const VERSION = 1;
const MAX_BYTES = 16 * 2 ** 20;

const storedSchema = z.object({ version: z.literal(VERSION), streets: z.array(streetRecordSchema) });

/** The trainee's results, on disk. */
export class ProgressStore {
  private saving: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly path: string,
    public progress: Progress,
    readonly notice?: string,
  ) {}

  /** A file that cannot be read is copied aside, so that starting afresh loses nothing. */
  static async open(dataDir: string): Promise<ProgressStore> {
    const path = join(dataDir, FILE_NAME);
    if (!existsSync(path)) return new ProgressStore(path, new Map());
    try {
      const { streets } = validate(storedSchema, await readJson(path, MAX_BYTES), FILE_NAME);
      return new ProgressStore(path, new Map(streets.map((record) => [streetKey(record.street), record])));
    } catch (error) {
      const keptAs = `drill-unreadable-${Date.now()}.json`;
      await copyFile(path, join(dataDir, keptAs));
      const notice = `Earlier progress could not be read, and is kept as ${keptAs}. ${messageOf(error)}`;
      const store = new ProgressStore(path, new Map(), notice);
      await store.save(store.progress);
      return store;
    }
  }

  save(progress: Progress): Promise<void> {
    this.progress = progress;
    const text = `${JSON.stringify({ version: VERSION, streets: [...progress.values()] }, null, 2)}\n`;
    const saved = this.saving.then(() => writeAtomically(this.path, text));
    this.saving = saved.catch(() => {});
    return saved;
  }

  async flush(): Promise<void> {
    await this.saving;
  }
}
