import type { FileHandle } from 'node:fs/promises';
import { basename } from 'node:path';
import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { messageOf, TurnoutError } from '../../../shared/errors';
import { withFile } from '../../files/text';
import type { ElementKind, OsmSink, OsmSource } from './elements';
import { bytesOfField, decodeBlock, nextField } from './pbf-block';

// The format's own limits.
const MAX_HEADER_BYTES = 64 * 2 ** 10;
const MAX_BLOCK_BYTES = 32 * 2 ** 20;

const LENGTH_BYTES = 4;
const KNOWN_FEATURES = new Set(['OsmSchema-V0.6', 'DenseNodes']);
const COMPRESSIONS: Record<number, string | undefined> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };
const YEAR_2100_S = 4_102_444_800;

class Unsupported extends Error {}
class Truncated extends Error {}

async function readExactly(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length;) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, position + filled);
    if (bytesRead === 0) throw new Truncated();
    filled += bytesRead;
  }
  return bytes;
}

/** The file is a run of: a length, a header of that length, and a block of the size that the header gives. */
async function readFrame(file: FileHandle, offset: number): Promise<{ type: string; start: number; end: number }> {
  const headerBytes = (await readExactly(file, offset, LENGTH_BYTES)).readUInt32BE();
  if (headerBytes > MAX_HEADER_BYTES) throw new Error(`its header claims ${headerBytes} bytes; the limit is 64 KB`);
  const pbf = new PbfReader(await readExactly(file, offset + LENGTH_BYTES, headerBytes));
  let [type, size] = ['', 0];
  for (let field; (field = nextField(pbf));) {
    if (field === 1) type = bytesOfField(pbf).toString();
    else if (field === 3) size = pbf.readVarint();
  }
  if (!type || !size) throw new Error('its header has no type or no size');
  if (size > MAX_BLOCK_BYTES) throw new Error(`it claims ${size} bytes; the limit is 32 MB`);
  const start = offset + LENGTH_BYTES + headerBytes;
  return { type, start, end: start + size };
}

function unpack(blob: Buffer): Buffer {
  const pbf = new PbfReader(blob);
  let rawSize: number | undefined;
  let deflated: Buffer | undefined;
  for (let field; (field = nextField(pbf));) {
    if (field === 1) return bytesOfField(pbf);
    if (field === 2) rawSize = pbf.readVarint();
    else if (field === 3) deflated = bytesOfField(pbf);
    else if (COMPRESSIONS[field]) throw new Unsupported(`${COMPRESSIONS[field]} compression`);
  }
  if (!deflated) throw new Error('it holds no data');
  const limit = rawSize ?? MAX_BLOCK_BYTES;
  if (limit > MAX_BLOCK_BYTES) throw new Error(`it unpacks to ${limit} bytes; the limit is 32 MB`);
  try {
    return inflateSync(deflated, {
      maxOutputLength: Math.max(limit, 1),
      chunkSize: Math.max((rawSize ?? 0) + 1, 1024),
    });
  } catch (error) {
    const cause = error instanceof RangeError ? `it is larger than ${limit} bytes` : messageOf(error);
    throw new Error(`it does not unpack (${cause})`, { cause: error });
  }
}

/** Returns the date of the data, if stated. */
function readFileHeader(bytes: Buffer): string | undefined {
  const pbf = new PbfReader(bytes);
  let seconds = 0;
  for (let field; (field = nextField(pbf));) {
    if (field === 32) seconds = pbf.readVarint(true);
    if (field !== 4) continue;
    const feature = bytesOfField(pbf).toString();
    if (!KNOWN_FEATURES.has(feature)) throw new Unsupported(`the feature ${JSON.stringify(feature.slice(0, 60))}`);
  }
  return seconds > 0 && seconds < YEAR_2100_S ? new Date(seconds * 1000).toISOString() : undefined;
}

function refusal(name: string, offset: number, size: number, error: unknown): TurnoutError {
  if (error instanceof TurnoutError) return error;
  let message = `${name} is damaged in the block at byte ${offset}: ${messageOf(error)}.`;
  if (error instanceof Truncated) {
    message = `${name} is truncated: it ends at byte ${size}, inside the block at byte ${offset}. Download or copy it again.`;
  } else if (error instanceof Unsupported) {
    message = `${name} uses ${error.message} (at byte ${offset}), which is not supported. Use an ordinary .osm.pbf extract.`;
  }
  return new TurnoutError('bad-input', message);
}

export class PbfSource implements OsmSource {
  readonly name: string;
  dataDate?: string;
  /** Lets a later scan pass over the blocks that it has no use for. */
  private readonly kindsAtOffset = new Map<number, ElementKind[]>();

  constructor(private readonly path: string) {
    this.name = basename(path);
  }

  scan(sink: OsmSink, onFraction: (fraction: number) => void): Promise<void> {
    return withFile(this.path, async (file, size) => {
      for (let offset = 0; offset < size;) {
        try {
          offset = await this.scanBlock(file, offset, size, sink);
        } catch (error) {
          throw refusal(this.name, offset, size, error);
        }
        onFraction(offset / size);
      }
    });
  }

  private async scanBlock(file: FileHandle, offset: number, size: number, sink: OsmSink): Promise<number> {
    const { type, start, end } = await readFrame(file, offset);
    if (end > size) throw new Truncated();
    if (this.kindsAtOffset.get(offset)?.some((kind) => sink[kind]) === false) return end;
    const bytes = unpack(await readExactly(file, start, end - start));
    if (type === 'OSMHeader') this.dataDate = readFileHeader(bytes);
    else if (type === 'OSMData') this.kindsAtOffset.set(offset, [...decodeBlock(bytes, sink)]);
    // The format allows other types, but skipping a damaged data block would silently lose roads.
    else throw new Error(`its type is ${JSON.stringify(type.slice(0, 30))}, not "OSMData"`);
    return end;
  }
}
