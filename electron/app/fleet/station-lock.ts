import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { z } from 'zod';
import type { PinStatus } from '../../../shared/contract/fleet';
import { messageOf, TurnoutError } from '../../../shared/errors';
import { validate } from '../../../shared/validate';
import { removeFile, writeAtomically } from '../../files/atomic-write';
import { isLocked, isMissing } from '../../files/file-error';
import { readJson } from '../../files/json';

const MAX_PIN_FILE_BYTES = 2 ** 16;

/** The salt, then the key, at Node's standard scrypt costs. */
export const pinHashSchema = z
  .string()
  .regex(/^scrypt:[0-9a-f]{32}:[0-9a-f]{64}$/, "Expected the pinHash of a laptop's station-pin.json");
const pinFileSchema = z.object({ version: z.number(), pinHash: pinHashSchema });

async function hashOf(pin: string, salt = randomBytes(16).toString('hex')): Promise<string> {
  const key = await promisify<string, string, number, Buffer>(scrypt)(pin, salt, 32);
  return `scrypt:${salt}:${key.toString('hex')}`;
}

/** The Station screen's PIN. The file is read each time, so that deleting it takes effect at once. */
export class StationLock {
  private readonly file: string;
  private unlocked = false;
  private lastCheck: Promise<unknown> = Promise.resolve();

  constructor(
    dataDir: string,
    private readonly fleetHash?: string,
  ) {
    this.file = join(dataDir, 'station-pin.json');
  }

  async status(): Promise<PinStatus> {
    const { hash, fault, inUse } = await this.read();
    const setBy = this.fleetHash ? 'fleet' : hash || inUse ? 'laptop' : null;
    return { setBy, locked: setBy !== null && !this.unlocked, file: this.file, fault };
  }

  async unlock(pin: string): Promise<PinStatus> {
    const { hash } = await this.read();
    if (hash) this.unlocked = timingSafeEqual(Buffer.from(await hashOf(pin, hash.split(':')[1])), Buffer.from(hash));
    return this.status();
  }

  lock(): Promise<PinStatus> {
    this.unlocked = false;
    return this.status();
  }

  /** Two reads of the file may finish in either order, so requests take turns and pass in the order that they came. */
  async requireUnlocked(purpose: string): Promise<void> {
    const status = this.lastCheck.then(() => this.status());
    this.lastCheck = status;
    if (!(await status).locked) return;
    throw new TurnoutError('usage', `To ${purpose}, first open the Station screen with its PIN.`);
  }

  async set(pin: string | null): Promise<PinStatus> {
    if (this.fleetHash) throw new TurnoutError('usage', 'Your IT office sets this PIN, for every laptop.');
    await this.requireUnlocked('change the PIN');
    if (pin === null) await removeFile(this.file);
    else await writeAtomically(this.file, `${JSON.stringify({ version: 1, pinHash: await hashOf(pin) }, null, 2)}\n`);
    this.unlocked = true;
    return this.status();
  }

  /** A damaged file locks nobody out. One that another program holds still means that there is a PIN. */
  private async read(): Promise<{ hash?: string; fault?: string; inUse?: boolean }> {
    if (this.fleetHash) return { hash: this.fleetHash };
    try {
      const fields = await readJson(this.file, MAX_PIN_FILE_BYTES);
      return { hash: validate(pinFileSchema, fields, basename(this.file)).pinHash };
    } catch (error) {
      if (isMissing(error)) return {};
      if (isLocked(error)) return { inUse: true, fault: `Try again in a moment. ${messageOf(error)}` };
      return { fault: `The PIN is off until it is set again. ${messageOf(error)}` };
    }
  }
}
