import { basename } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { TurnoutError } from '../../shared/errors';
import { decodeText, withFile } from '../files/text';

export type Detected =
  | { format: 'osm-pbf'; path: string }
  | { format: 'osm-xml'; path: string; gzipped: boolean; encoding?: string }
  | { format: 'json'; path: string };

const HEAD_BYTES = 2 ** 14;

export const READABLE_FORMATS = 'OpenStreetMap files (.osm.pbf, .osm, .osm.gz) and JSON networks';

/** Files that people often pick by mistake, by how they begin. */
const MISTAKES: [RegExp, string][] = [
  [/^PK/, 'it is a zip archive; unzip it first'],
  [/^BZh/, 'it is compressed with bzip2; unpack it first'],
  [/^<!doctype html|^<html/i, 'it is a web page, so the download probably failed'],
  [/^```/, 'it starts with ```; remove that line and the last one'],
  [/<osmChange[\s>]/, 'it is a list of OpenStreetMap changes, not a map'],
];

export function notAMap(path: string, cause = 'its format is not recognised'): TurnoutError {
  return new TurnoutError('bad-input', `Cannot import ${basename(path)}: ${cause}. Turnout reads ${READABLE_FORMATS}.`);
}

function gunzipHead(path: string, head: Buffer): Buffer {
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    throw new TurnoutError('bad-input', `${basename(path)} is damaged: its gzip data does not unpack.`);
  }
}

/** Tells a file's format from its first bytes. Its name plays no part. */
export async function detect(path: string): Promise<Detected> {
  const head = await withFile(path, async (file) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, null);
    return buffer.subarray(0, bytesRead);
  });
  if (head[0] === 0 && head[1] === 0 && head.subarray(4, 64).includes('OSM')) return { format: 'osm-pbf', path };
  const gzipped = head[0] === 0x1f && head[1] === 0x8b;
  const text = decodeText(gzipped ? gunzipHead(path, head).subarray(0, HEAD_BYTES) : head).trimStart();
  if (text.startsWith('<') && /<osm[\s>]/.test(text)) {
    return { format: 'osm-xml', path, gzipped, encoding: /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(text)?.[1] };
  }
  if (gzipped) throw notAMap(path, 'it is compressed with gzip, and holds no OpenStreetMap XML; unpack it first');
  if (/^([{[]|\/[/*])/.test(text)) return { format: 'json', path };
  if (text === '') throw new TurnoutError('bad-input', `${basename(path)} is empty.`);
  throw notAMap(path, MISTAKES.find(([pattern]) => pattern.test(text))?.[1]);
}
