import { existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { messageOf, TurnoutError } from '../../shared/errors';
import { settingsSchema } from '../../shared/settings';
import { validate } from '../../shared/validate';
import { writeAtomically } from '../files/atomic-write';
import { readJson } from '../files/json';
import { readFleet, type Fleet } from './fleet/fleet-file';
import { changedSettings, valueAt, withValues, type Fields } from './fleet/setting-paths';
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
function salvage(fields: Fields): { own: Fields; lost: string[] } {
  const faults = storedSchema.safeParse(fields).error?.issues ?? [];
  const lost = [...new Set(faults.map(({ path }) => String(path[0])))];
  return { own: Object.fromEntries(Object.entries(fields).filter(([name]) => !lost.includes(name))), lost };
}

async function readOwn(path: string): Promise<{ own: Fields; fault?: string; mapLost?: boolean }> {
  if (!existsSync(path)) return { own: {} };
  try {
    const fields = validate(z.looseObject({}), await readJson(path, MAX_SETTINGS_BYTES), basename(path));
    const { own, lost } = salvage(fields);
    if (lost.length === 0) return { own };
    const fault = `These settings could not be read, and are back to standard: ${lost.join(', ')}.`;
    return { own, fault, mapLost: lost.includes('map') };
  } catch (error) {
    const fault = `All settings, including the apparatus and the home station, are back to standard. ${messageOf(error)}`;
    return { own: {}, fault, mapLost: true };
  }
}

/** The fleet's locked settings win, then the laptop's own choices, then the fleet's defaults, then ours. */
function inForce(own: Fields, { defaults, locked }: Fleet): Stored {
  const unchosen = [...defaults].filter(([path]) => valueAt(own, path) === undefined);
  return storedSchema.parse(withValues(own, [...unchosen, ...locked]));
}

/** settings.json in the data folder. It holds only what was chosen here, so the rest goes on following the fleet. */
export class SettingsStore {
  private saving: Promise<unknown> = Promise.resolve();
  private current: Stored;

  private constructor(
    private readonly path: string,
    private own: Fields,
    readonly fleet: Fleet,
  ) {
    this.current = inForce(own, fleet);
  }

  /** Never fails: the crew needs a map even when the settings are lost. */
  static async open(dataDir: string): Promise<{ store: SettingsStore; notice?: string; mapLost?: boolean }> {
    const path = join(dataDir, 'settings.json');
    const { own, fault, mapLost } = await readOwn(path);
    const store = new SettingsStore(path, own, await readFleet());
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
      const own = this.ownAfter(change(this.current));
      const next = inForce(own, this.fleet);
      await writeAtomically(this.path, `${JSON.stringify(own, null, 2)}\n`);
      [this.own, this.current] = [own, next];
    });
    this.saving = saved.catch(() => {});
    return saved;
  }

  async flush(): Promise<void> {
    await this.saving;
  }

  private ownAfter(changes: Partial<Stored>): Fields {
    const wanted = { ...this.current, ...changes };
    const changed = changedSettings(this.current, wanted);
    const refused = changed.filter((path) => this.fleet.locked.has(path));
    if (refused.length > 0) {
      throw new TurnoutError('usage', `Not changed: your IT office has locked this setting (${refused.join(', ')}).`);
    }
    const records = Object.entries(changes).filter(([name]) => !(name in settingsSchema.shape));
    const choices = changed.map((path): [string, unknown] => [path, valueAt(wanted, path)]);
    return withValues({ version: SETTINGS_VERSION, ...this.own }, [...records, ...choices]);
  }
}
