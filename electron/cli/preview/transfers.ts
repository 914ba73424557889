import { createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { MAX_UPLOAD_BYTES } from '../../../shared/contract/bridge';
import { TurnoutError } from '../../../shared/errors';

/** Node ends a body at its stated length, so checking that is enough. */
export function checkLength({ headers }: IncomingMessage, maxBytes: number, what: string): void {
  if (Number(headers['content-length']) <= maxBytes) return;
  throw new TurnoutError('bad-input', `${what} must state its size, and be at most ${maxBytes / 2 ** 20} MB.`);
}

/** A browser has no paths, so its files pass through a temporary folder, under their own names. */
export class Transfers {
  private root?: Promise<string>;

  /** The path for `?folder=…&name=…`, with its folder made. */
  async pathFor(query: URLSearchParams): Promise<string> {
    const [folderName, name] = [query.get('folder') ?? '', query.get('name') ?? ''];
    if (!/^[\w-]{1,64}$/.test(folderName) || !/^(?!\.+$)[^/\\\0]{1,255}$/.test(name)) {
      throw new TurnoutError('bad-input', `"${name}" cannot be used as the name of a file.`);
    }
    this.root ??= mkdtemp(join(tmpdir(), 'turnout-preview-'));
    const folder = join(await this.root, folderName);
    await mkdir(folder, { recursive: true });
    return join(folder, name);
  }

  async receive(request: IncomingMessage, query: URLSearchParams): Promise<string> {
    checkLength(request, MAX_UPLOAD_BYTES, query.get('name') ?? 'A file');
    const path = await this.pathFor(query);
    await pipeline(request, createWriteStream(path));
    return path;
  }

  async dispose(): Promise<void> {
    if (this.root) await rm(await this.root, { recursive: true, force: true });
  }
}
