import { existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../shared/errors';
import { settingsSchema } from '../../shared/settings';
import { validate } from '../../shared/validate';
import { writeAtomically } from '../files/atomic-write';
import { readJson } from '../files/json';
import { rememberedHomeSchema } from './home-station';

export const SETTINGS_VERSION = 1;
const MAX_SETTINGS_BYTES = 2 ** 20;

const packName = z
  .string()
  .regex(/^[\w-]+\.turnout$/)
  .nullable()
  .default(null);

/** Loose, so that what a later release has written survives a spell with this one. */
const storedSchema = z.looseObject({
  version: z.number().int().positive().default(SETTINGS_VERSION),
  ...settingsSchema.omit({ homeStation: true }).shape,
  /** Latest first. Each map takes the first that lies on it, so a look at another map loses none. */
  homeStations: z.array(rememberedHomeSchema).default([]),
  /** In the maps folder; null for the sample. */
  map: packName,
  previousMap: packName,
});
export type Stored = z.infer<typeof storedSchema>;

/** Takes every field that can be read, and names the rest. */
function salvage(fields: Record<string, unknown>): { stored: Stored; lost: string[] } {
  const faults = storedSchema.safeParse(fields).error?.issues ?? [];
  const lost = [...new Set(faults.map(({ path }) => String(path[0])))];
  const sound = Object.entries(fields).filter(([name]) => !lost.includes(name));
  return { stored: storedSchema.parse(Object.fromEntries(sound)), lost };
}

async function readStored(path: string): Promise<{ stored: Stored; fault?: string; mapLost?: boolean }> {
  if (!existsSync(path)) return { stored: storedSchema.parse({}) };
  try {
    const fields = validate(z.looseObject({}), await readJson(path, MAX_SETTINGS_BYTES), basename(path));
    const { stored, lost } = salvage(fields);
    if (lost.length === 0) return { stored };
    const fault = `These settings could not be read, and are back to standard: ${lost.join(', ')}.`;
    return { stored, fault, mapLost: lost.includes('map') };
  } catch (error) {
    const fault = `All settings, including the apparatus and the home station, are back to standard. ${messageOf(error)}`;
    return { stored: storedSchema.parse({}), fault, mapLost: true };
  }
}

/** settings.json in the data folder. */
export class SettingsStore {
  private saving: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly path: string,
    private current: Stored,
  ) {}

  /** Never fails: the crew needs a map even when the settings are lost. */
  static async open(dataDir: string): Promise<{ store: SettingsStore; notice?: string; mapLost?: boolean }> {
    const path = join(dataDir, 'settings.json');
    const { stored, fault, mapLost } = await readStored(path);
    const store = new SettingsStore(path, stored);
    if (!fault) return { store };
    const keptName = `settings.damaged-${new Date().toISOString().replace(/[:.]/g, '-')}.json`;
    try {
      await copyFile(path, join(dataDir, keptName));
      await store.update(() => ({}));
      return { store, mapLost, notice: `${fault} The damaged file is kept as ${keptName}.` };
    } catch {
      return { store, mapLost, notice: fault };
    }
  }

  get stored(): Stored {
    return this.current;
  }

  /** Changes are made one at a time, and each holds only once it is on disk. */
  update(change: (stored: Stored) => Partial<Stored>): Promise<void> {
    const saved = this.saving.then(async () => {
      const next = { ...this.current, ...change(this.current) };
      await writeAtomically(this.path, `${JSON.stringify(next, null, 2)}\n`);
      this.current = next;
    });
    this.saving = saved.catch(() => {});
    return saved;
  }

  async flush(): Promise<void> {
    await this.saving;
  }
}
