import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { recordedSchema, type Recorded } from '../../../shared/calibrate/recorded';
import { messageOf } from '../../../shared/errors';
import { validate } from '../../../shared/validate';
import { writeAtomically } from '../../files/atomic-write';
import { parseJson } from '../../files/json';
import { readText } from '../../files/text';

const FILE_NAME = 'driver-routes.json';

/** Loose, so that what a later release has written survives a spell with this one. */
const storedSchema = z.looseObject({ version: z.number().int().positive(), routes: z.array(recordedSchema) });
type Stored = z.infer<typeof storedSchema>;

/** The recorded routes, in the data folder. */
export class RouteStore {
  /** Says that a damaged file was set aside. */
  notice?: string;
  private readonly path: string;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly dataDir: string) {
    this.path = join(dataDir, FILE_NAME);
  }

  list(): Promise<Recorded[]> {
    return this.inTurn(async () => (await this.read()).routes);
  }

  update(change: (routes: Recorded[]) => Recorded[]): Promise<Recorded[]> {
    return this.inTurn(async () => {
      const stored = await this.read();
      const routes = change(stored.routes);
      await writeAtomically(this.path, `${JSON.stringify({ ...stored, routes })}\n`);
      return routes;
    });
  }

  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  private async read(): Promise<Stored> {
    const empty = { version: 1, routes: [] };
    if (!existsSync(this.path)) return empty;
    const text = await readText(this.path);
    try {
      return validate(storedSchema, parseJson(text, FILE_NAME), FILE_NAME);
    } catch (error) {
      const keptName = `driver-routes.damaged-${Date.now()}.json`;
      await rename(this.path, join(this.dataDir, keptName));
      this.notice = `The recorded routes could not be read, and are kept as ${keptName}. ${messageOf(error)}`;
      return empty;
    }
  }
}
