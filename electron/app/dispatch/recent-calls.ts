import { existsSync } from 'node:fs';
import { copyFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { callSchema, isSamePlace, type Call } from '../../../shared/call';
import type { RecentCall } from '../../../shared/contract/dispatch';
import { toLonLat } from '../../../shared/geometry';
import type { MapInfo } from '../../../shared/map-info';
import { writeAtomically } from '../../files/atomic-write';
import { readJson } from '../../files/json';
import { isNearMap } from '../../search/query/coordinates';

const VERSION = 1;
const MAX_CALLS = 20;
const MAX_BYTES = 8 * 2 ** 20;

const entrySchema = z.object({
  at: z.iso.datetime(),
  call: callSchema,
  /** The name of a map whose positions mean nothing on another. */
  onlyOn: z.string().optional(),
});
type Entry = z.infer<typeof entrySchema>;

const fileSchema = z.object({ version: z.number(), calls: z.array(entrySchema) });

const ownName = (map: MapInfo) => (map.positions === 'surveyed' ? undefined : map.name);

/** recent-calls.json in the data folder. */
export class RecentCalls {
  private readonly path: string;
  private readonly damagedPath: string;
  private entries: Promise<Entry[]>;

  constructor(dataDir: string) {
    this.path = join(dataDir, 'recent-calls.json');
    this.damagedPath = join(dataDir, 'recent-calls.damaged.json');
    this.entries = this.load();
  }

  async on(map: MapInfo): Promise<RecentCall[]> {
    return (await this.entries)
      .filter(({ call, onlyOn }) => onlyOn === ownName(map) && isNearMap(map.bbox, toLonLat(call.destination)))
      .map(({ at, call }) => ({ at, call }));
  }

  /** A place is listed once. The same page, taken up again, keeps the time at which it came. */
  remember(call: Call, map: MapInfo): Promise<void> {
    return this.change((entries) => {
      const earlier = entries.find((entry) => isSamePlace(entry.call.destination, call.destination));
      if (call.page && earlier?.call.page?.text === call.page.text) return entries;
      const others = entries.filter((entry) => entry !== earlier);
      return [{ at: new Date().toISOString(), call, onlyOn: ownName(map) }, ...others].slice(0, MAX_CALLS);
    });
  }

  async forget(): Promise<void> {
    await this.change(() => []);
    await rm(this.damagedPath, { force: true });
  }

  async flush(): Promise<void> {
    await this.entries;
  }

  /** The list holds for this run even if the disk refuses it. */
  private async change(edit: (entries: Entry[]) => Entry[]): Promise<void> {
    const edited = this.entries.then(edit);
    const saved = edited.then((calls) =>
      writeAtomically(this.path, `${JSON.stringify({ version: VERSION, calls })}\n`),
    );
    this.entries = Promise.allSettled([saved]).then(() => edited);
    await saved;
  }

  private async load(): Promise<Entry[]> {
    if (!existsSync(this.path)) return [];
    try {
      return fileSchema.parse(await readJson(this.path, MAX_BYTES)).calls;
    } catch {
      await copyFile(this.path, this.damagedPath).catch(() => {});
      return [];
    }
  }
}
