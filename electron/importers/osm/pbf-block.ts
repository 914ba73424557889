import { PbfReader } from 'pbf';
import { isOnEarth, type ElementKind, type OsmMember, type OsmSink, type Tags } from './elements';

// Field numbers are those of OSM's osmformat.proto.
const MEMBER_KINDS: ElementKind[] = ['node', 'way', 'relation'];
const GROUP_KINDS: (ElementKind | undefined)[] = [undefined, 'node', 'node', 'way', 'relation'];
const LENGTH_DELIMITED = 2;
const NANODEGREES_PER_UNIT = 100;

/** The library trusts a length, so a damaged one would run far past the data. */
export function endOfField(pbf: PbfReader, limit: number): number {
  if (pbf.type !== LENGTH_DELIMITED) throw new Error('a field has the wrong type');
  const end = pbf.readVarint() + pbf.pos;
  if (!(end <= limit)) throw new Error('a field runs past the end of its block');
  return end;
}

export function bytesOfField(pbf: PbfReader, limit = pbf.length): Buffer {
  const end = endOfField(pbf, limit);
  const bytes = Buffer.from(pbf.buf.buffer, pbf.buf.byteOffset + pbf.pos, end - pbf.pos);
  pbf.pos = end;
  return bytes;
}

/** The next field's number, or 0 at the end of the message. */
export function nextField(pbf: PbfReader, end = pbf.length): number {
  const field = pbf.nextField(end);
  if (field ? pbf.pos >= end : pbf.pos !== end) throw new Error('a message does not end where it should');
  return field;
}

/** Decodes one PrimitiveBlock. */
class BlockDecoder {
  private readonly pbf: PbfReader;
  private readonly stringBounds: number[] = [];
  private readonly strings: (string | undefined)[];
  private readonly groupBounds: number[] = [];
  private granularity = 100;
  private latOffset = 0;
  private lonOffset = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly sink: OsmSink,
  ) {
    const pbf = (this.pbf = new PbfReader(bytes));
    for (let field; (field = nextField(pbf));) {
      if (field === 1) {
        const end = endOfField(pbf, pbf.length);
        while (nextField(pbf, end)) this.noteBounds(this.stringBounds, end);
      } else if (field === 2) this.noteBounds(this.groupBounds, pbf.length);
      else if (field === 17) this.granularity = pbf.readVarint();
      else if (field === 19) this.latOffset = pbf.readVarint(true);
      else if (field === 20) this.lonOffset = pbf.readVarint(true);
    }
    this.strings = new Array<string | undefined>(this.stringBounds.length / 2);
  }

  decode(): Set<ElementKind> {
    const kinds = new Set<ElementKind>();
    for (let group = 0; group < this.groupBounds.length; group += 2) {
      const pbf = new PbfReader(this.bytes.subarray(this.groupBounds[group], this.groupBounds[group + 1]));
      for (let field; (field = nextField(pbf));) {
        const kind = GROUP_KINDS[field];
        if (kind) kinds.add(kind);
        if (!kind || !this.sink[kind]) continue;
        const end = endOfField(pbf, pbf.length);
        if (field === 1) this.readNode(pbf, end);
        else if (field === 2) this.readDenseNodes(pbf, end);
        else if (field === 3) this.readWay(pbf, end);
        else this.readRelation(pbf, end);
      }
    }
    return kinds;
  }

  private noteBounds(bounds: number[], limit: number): void {
    const end = endOfField(this.pbf, limit);
    bounds.push(this.pbf.pos, end);
    this.pbf.pos = end;
  }

  private string(index: number): string {
    if (!(index < this.strings.length)) throw new Error('a tag names a string that is not there');
    const start = this.stringBounds[2 * index];
    return (this.strings[index] ??= this.bytes.toString('utf8', start, this.stringBounds[2 * index + 1]));
  }

  private tags(keys: number[], values: number[]): Tags {
    const tags: Record<string, string> = {};
    for (let i = 0; i < keys.length; i++) tags[this.string(keys[i])] = this.string(values[i]);
    return tags;
  }

  private toUnits(offset: number, value: number): number {
    return Math.round((offset + this.granularity * value) / NANODEGREES_PER_UNIT);
  }

  private wantsNode(id: number, lonE7: number, latE7: number): boolean {
    if (!isOnEarth(lonE7, latE7)) throw new Error(`node ${id} has an impossible position`);
    return this.sink.wantsNode?.(id, lonE7, latE7) ?? true;
  }

  private readNode(pbf: PbfReader, end: number): void {
    const [keys, values]: number[][] = [[], []];
    let [id, latE7, lonE7] = [0, NaN, NaN];
    for (let field; (field = nextField(pbf, end));) {
      if (field === 1) id = pbf.readSVarint();
      else if (field === 2) readList(pbf, end, keys);
      else if (field === 3) readList(pbf, end, values);
      else if (field === 8) latE7 = this.toUnits(this.latOffset, pbf.readSVarint());
      else if (field === 9) lonE7 = this.toUnits(this.lonOffset, pbf.readSVarint());
    }
    if (!this.wantsNode(id, lonE7, latE7)) return;
    this.sink.node?.(id, lonE7, latE7, keys.length > 0 ? this.tags(keys, values) : undefined);
  }

  private readDenseNodes(pbf: PbfReader, end: number): void {
    const [ids, lats, lons, pairs]: number[][] = [[], [], [], []];
    for (let field; (field = nextField(pbf, end));) {
      if (field === 1) readDeltas(pbf, end, ids);
      else if (field === 8) readDeltas(pbf, end, lats);
      else if (field === 9) readDeltas(pbf, end, lons);
      else if (field === 10) readList(pbf, end, pairs);
    }
    if (lats.length !== ids.length || lons.length !== ids.length) throw new Error('nodes and positions do not match');
    // `pairs` is key, value, key, value..., with a 0 after each node's.
    for (let i = 0, pair = 0; i < ids.length; i++, pair++) {
      const lonE7 = this.toUnits(this.lonOffset, lons[i]);
      const latE7 = this.toUnits(this.latOffset, lats[i]);
      const wanted = this.wantsNode(ids[i], lonE7, latE7);
      let tags: Record<string, string> | undefined;
      for (; pair < pairs.length && pairs[pair] !== 0; pair += 2) {
        if (wanted) (tags ??= {})[this.string(pairs[pair])] = this.string(pairs[pair + 1]);
      }
      if (wanted) this.sink.node?.(ids[i], lonE7, latE7, tags);
    }
  }

  private readWay(pbf: PbfReader, end: number): void {
    const keys: number[] = [];
    const values: number[] = [];
    const nodeIds: number[] = [];
    let id = 0;
    for (let field; (field = nextField(pbf, end));) {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 2) readList(pbf, end, keys);
      else if (field === 3) readList(pbf, end, values);
      else if (field === 8) readDeltas(pbf, end, nodeIds);
    }
    if (this.sink.wantsWay?.(id, nodeIds) === false) return;
    // The copy sheds the spare room that a grown array holds.
    this.sink.way?.({ id, nodeIds: nodeIds.slice(), tags: this.tags(keys, values) });
  }

  private readRelation(pbf: PbfReader, end: number): void {
    const [keys, values, roles, ids, kinds]: number[][] = [[], [], [], [], []];
    let id = 0;
    for (let field; (field = nextField(pbf, end));) {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 2) readList(pbf, end, keys);
      else if (field === 3) readList(pbf, end, values);
      else if (field === 8) readList(pbf, end, roles);
      else if (field === 9) readDeltas(pbf, end, ids);
      else if (field === 10) readList(pbf, end, kinds);
    }
    const members = ids.map((memberId, i): OsmMember => {
      if (!(kinds[i] < MEMBER_KINDS.length)) throw new Error(`relation ${id} has a member of no known type`);
      return { kind: MEMBER_KINDS[kinds[i]], id: memberId, role: this.string(roles[i]) };
    });
    this.sink.relation?.({ id, members, tags: this.tags(keys, values) });
  }
}

/** Protobuf lets a list of numbers come packed, or one to a field. */
function endOfList(pbf: PbfReader, limit: number): number {
  return pbf.type === LENGTH_DELIMITED ? endOfField(pbf, limit) : pbf.pos + 1;
}

function readList(pbf: PbfReader, limit: number, into: number[]): void {
  for (const end = endOfList(pbf, limit); pbf.pos < end;) into.push(pbf.readVarint());
}

function readDeltas(pbf: PbfReader, limit: number, into: number[]): void {
  let sum = into.length > 0 ? into[into.length - 1] : 0;
  for (const end = endOfList(pbf, limit); pbf.pos < end;) into.push((sum += pbf.readSVarint()));
}

/** Gives a data block's elements to the sink, and returns the kinds that it holds, wanted or not. */
export function decodeBlock(bytes: Buffer, sink: OsmSink): Set<ElementKind> {
  return new BlockDecoder(bytes, sink).decode();
}
