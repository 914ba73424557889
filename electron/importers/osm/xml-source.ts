import { basename } from 'node:path';
import { createGunzip } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { messageOf, TurnoutError } from '../../../shared/errors';
import { decodeChunks, withFile } from '../../files/text';
import { isOnEarth, UNITS_PER_DEGREE, type OsmMember, type OsmSink, type OsmSource } from './elements';

type Attributes = Record<string, string | undefined>;

const CHUNK_BYTES = 2 ** 18;
const MAX_DEPTH = 16;
/** The parser holds a tag whole, so an endless one must be refused. */
const MAX_CHARS_BETWEEN_TAGS = 2 ** 23;

/** V8 keeps a whole chunk alive for as long as any slice of it is. */
const detached = (text: string): string => (text.length < 13 ? text : Buffer.from(text).toString());

/** Turns the events of one parse into elements. */
class ElementReader {
  readonly parser = new SaxesParser();
  dataDate?: string;
  lastTagPosition = 0;
  private depth = 0;
  private attributes: Attributes = {};
  private tags?: Record<string, string>;
  private nodeIds: number[] = [];
  private members: OsmMember[] = [];

  constructor(
    private readonly name: string,
    private readonly sink: OsmSink,
  ) {
    this.parser.on('error', (error) => this.refuse(error.message.replace(/^\d+:\d+: |\.$/g, '')));
    this.parser.on('opentag', (tag) => this.open(tag.name, tag.attributes));
    this.parser.on('closetag', (tag) => {
      if (--this.depth === 1) this.close(tag.name);
    });
  }

  refuse(cause: string): never {
    const place = `line ${this.parser.line}, column ${this.parser.column}`;
    throw new TurnoutError('bad-input', `${this.name} cannot be read as OpenStreetMap XML at ${place}: ${cause}.`);
  }

  finish(): void {
    if (this.depth > 0) this.refuse('it is truncated, ending before </osm>');
    this.parser.close();
  }

  private number(attributes: Attributes, key: string): number {
    const text = attributes[key];
    const value = text?.trim() ? Number(text) : NaN;
    if (Number.isFinite(value)) return value;
    return this.refuse(text === undefined ? `"${key}" is missing` : `${key}="${text.slice(0, 40)}" is not a number`);
  }

  private open(name: string, attributes: Attributes): void {
    this.lastTagPosition = this.parser.position;
    if (++this.depth > MAX_DEPTH) this.refuse(`it is nested more than ${MAX_DEPTH} deep`);
    if (this.depth <= 2) {
      [this.attributes, this.tags, this.nodeIds, this.members] = [attributes, undefined, [], []];
      const date = Date.parse((name === 'osm' ? attributes.timestamp : attributes.osm_base) ?? '');
      if (date > 0) this.dataDate = new Date(date).toISOString();
    } else if (name === 'nd' && this.depth === 3) {
      this.nodeIds.push(this.number(attributes, 'ref'));
    } else if (name === 'tag' && attributes.k && attributes.v) {
      (this.tags ??= {})[attributes.k] = detached(attributes.v);
    } else if (name === 'member') {
      const kind = attributes.type;
      if (kind !== 'node' && kind !== 'way' && kind !== 'relation') this.refuse('a member has no known type');
      this.members.push({ kind, id: this.number(attributes, 'ref'), role: attributes.role ?? '' });
    }
  }

  private close(name: string): void {
    const { attributes, sink, tags, nodeIds, members } = this;
    if (attributes.action === 'delete' || attributes.visible === 'false') return;
    if (name === 'remark') this.refuse('the server added a remark, which means that the download is incomplete');
    if (name !== 'node' && name !== 'way' && name !== 'relation') return;
    const id = this.number(attributes, 'id');
    if (name === 'relation') sink.relation?.({ id, members, tags: tags ?? {} });
    else if (name === 'way') {
      if (sink.wantsWay?.(id, nodeIds) !== false) sink.way?.({ id, nodeIds, tags: tags ?? {} });
    } else {
      const lonE7 = Math.round(this.number(attributes, 'lon') * UNITS_PER_DEGREE);
      const latE7 = Math.round(this.number(attributes, 'lat') * UNITS_PER_DEGREE);
      if (!isOnEarth(lonE7, latE7)) this.refuse(`node ${id} has an impossible position`);
      if (sink.wantsNode?.(id, lonE7, latE7) !== false) sink.node?.(id, lonE7, latE7, tags);
    }
  }
}

export class XmlSource implements OsmSource {
  readonly name: string;
  dataDate?: string;

  constructor(
    private readonly path: string,
    private readonly packing: { gzipped: boolean; encoding?: string },
  ) {
    this.name = basename(path);
  }

  scan(sink: OsmSink, onFraction: (fraction: number) => void): Promise<void> {
    return withFile(this.path, async (file, size) => {
      const reader = new ElementReader(this.name, sink);
      const stream = file.createReadStream({ highWaterMark: CHUNK_BYTES });
      const gunzip = this.packing.gzipped ? stream.pipe(createGunzip({ chunkSize: CHUNK_BYTES })) : undefined;
      stream.on('error', (error) => gunzip?.destroy(error));
      let charCount = 0;
      try {
        for await (const chunk of decodeChunks(gunzip ?? stream, this.packing.encoding)) {
          // XML forbids space before the declaration, but an editor may leave some.
          const text = charCount === 0 ? chunk.trimStart() : chunk;
          reader.parser.write(text);
          charCount += text.length;
          if (charCount - reader.lastTagPosition > MAX_CHARS_BETWEEN_TAGS)
            reader.refuse('an element is over 8 MB long');
          onFraction(stream.bytesRead / size);
        }
      } catch (error) {
        if (error instanceof TurnoutError) throw error;
        const message = `${this.name} is truncated or damaged before byte ${stream.bytesRead}: ${messageOf(error)}.`;
        throw new TurnoutError('bad-input', message);
      } finally {
        stream.destroy();
        gunzip?.destroy();
      }
      reader.finish();
      this.dataDate = reader.dataDate;
    });
  }
}
