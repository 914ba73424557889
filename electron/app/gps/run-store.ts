import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { savedRunSchema, type SavedRun } from '../../../shared/gps/saved-run';
import { validate } from '../../../shared/validate';
import { writeAtomically } from '../../files/atomic-write';
import { readJson } from '../../files/json';

const FILE_NAME = 'active-call.json';
const VERSION = 1;
const MAX_BYTES = 2 ** 20;

const storedSchema = z.object({ version: z.number().int().positive(), run: savedRunSchema.nullable() });

/** The active call, on disk. */
export class RunStore {
  private readonly path: string;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(dataDir: string) {
    this.path = join(dataDir, FILE_NAME);
  }

  /** A practice drive is never handed back: it would pass for a real call. */
  async load(): Promise<SavedRun | null> {
    await this.saving;
    if (!existsSync(this.path)) return null;
    const { run } = validate(storedSchema, await readJson(this.path, MAX_BYTES), FILE_NAME);
    return run?.practice ? null : run;
  }

  /** Saves reach the disk in the order asked. */
  save(run: SavedRun | null): Promise<void> {
    const text = `${JSON.stringify({ version: VERSION, run }, null, 2)}\n`;
    const saved = this.saving.then(() => writeAtomically(this.path, text));
    this.saving = saved.catch(() => {});
    return saved;
  }

  async flush(): Promise<void> {
    await this.saving;
  }
}
