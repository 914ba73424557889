import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { callSchema, isSamePlace, type Call } from '../../../shared/call';
import type { RecentCall } from '../../../shared/contract/call';
import { TurnoutError } from '../../../shared/errors';
import { toLonLat } from '../../../shared/geometry';
import type { MapInfo } from '../../../shared/map-info';
import { validate } from '../../../shared/validate';
import { callFromVersion1, version1CallSchema } from '../../call/saved-call';
import { removeFile } from '../../files/atomic-write';
import type { DataFolder } from '../../files/data-folder';
import type { JsonStore } from '../../files/json-store';
import { isNearMap } from '../../search/query/coordinates';

const FILE_NAME = 'recent-calls.json';
/** Copies that were set aside, or left by a loss of power, may name patients too. */
const SET_ASIDE = /^(?:recent-calls|active-call)\.(?!json$)/;
const MAX_CALLS = 20;

const entrySchema = z.object({
  at: z.iso.datetime(),
  call: callSchema,
  /** The name of a map whose positions mean nothing on another. */
  onlyOn: z.string().optional(),
});
type Entry = z.infer<typeof entrySchema>;

const version1EntrySchema = entrySchema
  .extend({ call: version1CallSchema })
  .transform((entry): Entry => ({ ...entry, call: callFromVersion1(entry.call, entry.at) }));

const ownName = (map: MapInfo) => (map.positions === 'surveyed' ? undefined : map.name);

/** recent-calls.json in the data folder. */
export class RecentCalls {
  readonly opened: Promise<unknown>;
  private readonly store: JsonStore<Entry[]>;

  constructor(private readonly data: DataFolder) {
    this.store = data.store<Entry[]>({
      fileName: FILE_NAME,
      title: 'The recent calls',
      version: 2,
      empty: [],
      decode: ({ version, calls }) =>
        validate(z.array(version === 1 ? version1EntrySchema : entrySchema), calls, FILE_NAME),
      encode: (calls) => ({ calls }),
    });
    this.opened = this.store.opened;
  }

  on(map: MapInfo): RecentCall[] {
    return this.store.value
      .filter(({ call, onlyOn }) => onlyOn === ownName(map) && isNearMap(map.bbox, toLonLat(call.destination)))
      .map(({ at, call }) => ({ at, call }));
  }

  /** An incident is listed once, and so is a place that was only typed. */
  remember(call: Call, map: MapInfo): void {
    const isReplaced = ({ call: earlier }: Entry) =>
      earlier.id === call.id || (!earlier.page && isSamePlace(earlier.destination, call.destination));
    void this.store.update((entries) =>
      [{ at: call.startedAt, call, onlyOn: ownName(map) }, ...entries.filter((entry) => !isReplaced(entry))]
        .sort((a, b) => b.at.localeCompare(a.at))
        .slice(0, MAX_CALLS),
    );
  }

  async forget(): Promise<void> {
    if (!(await this.store.update(() => [])))
      throw new TurnoutError('bad-input', `The recent calls are not erased yet. ${this.store.trouble?.message ?? ''}`);
    const names = await readdir(this.data.path).catch(() => []);
    for (const name of names.filter((each) => SET_ASIDE.test(each))) await removeFile(join(this.data.path, name));
  }
}
