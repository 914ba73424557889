import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import type { OsmRelation, OsmWay, Tags } from '../../electron/importers/osm/elements';

export interface OsmNode {
  id: number;
  lon: number;
  lat: number;
  tags?: Tags;
}

export interface Elements {
  nodes?: OsmNode[];
  ways?: OsmWay[];
  relations?: OsmRelation[];
}

export interface BlockOptions {
  dense?: boolean;
  compressed?: boolean;
  /** In nanodegrees. */
  granularity?: number;
  offset?: number;
}

export function message(write: (pbf: PbfWriter) => void): Buffer {
  const pbf = new PbfWriter();
  write(pbf);
  return Buffer.from(pbf.finish());
}

/** Puts the length and header before a Blob message. */
export function frame(type: string, blob: Uint8Array, statedSize = blob.length): Buffer {
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, statedSize);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

function blobOf(bytes: Buffer, compressed: boolean): Buffer {
  return message((pbf) => {
    if (!compressed) return pbf.writeBytesField(1, bytes);
    pbf.writeVarintField(2, bytes.length);
    pbf.writeBytesField(3, deflateSync(bytes, { level: 1 }));
  });
}

export function headerBlock({ features = ['OsmSchema-V0.6', 'DenseNodes'], date = '' } = {}): Buffer {
  const header = message((pbf) => {
    for (const feature of features) pbf.writeStringField(4, feature);
    if (date) pbf.writeVarintField(32, Date.parse(date) / 1000);
  });
  return frame('OSMHeader', blobOf(header, true));
}

const deltas = (values: number[]) => values.map((value, i) => value - (i ? values[i - 1] : 0));

export function dataBlock({ nodes = [], ways = [], relations = [] }: Elements, options: BlockOptions = {}): Buffer {
  const { dense = true, compressed = true, granularity = 100, offset = 0 } = options;
  const strings = new Map([['', 0]]);
  const indexOf = (text = '') => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const units = (degrees: number) => Math.round((degrees * 1e9 - offset) / granularity);
  const writeTags = (pbf: PbfWriter, tags: Tags = {}) => {
    pbf.writePackedVarint(2, Object.keys(tags).map(indexOf));
    pbf.writePackedVarint(3, Object.values(tags).map(indexOf));
  };
  const writeNode = (node: OsmNode, pbf: PbfWriter) => {
    pbf.writeSVarintField(1, node.id);
    writeTags(pbf, node.tags);
    pbf.writeSVarintField(8, units(node.lat));
    pbf.writeSVarintField(9, units(node.lon));
  };
  const writeDenseNodes = (all: OsmNode[], pbf: PbfWriter) => {
    pbf.writePackedSVarint(1, deltas(all.map(({ id }) => id)));
    pbf.writePackedSVarint(8, deltas(all.map(({ lat }) => units(lat))));
    pbf.writePackedSVarint(9, deltas(all.map(({ lon }) => units(lon))));
    const pairs = all.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(indexOf), 0]);
    pbf.writePackedVarint(10, pairs);
  };
  const writeWay = (way: OsmWay, pbf: PbfWriter) => {
    pbf.writeVarintField(1, way.id);
    writeTags(pbf, way.tags);
    pbf.writePackedSVarint(8, deltas(way.nodeIds));
  };
  const writeRelation = ({ id, tags, members }: OsmRelation, pbf: PbfWriter) => {
    const roles = members.map(({ role }) => indexOf(role));
    const kinds = members.map(({ kind }) => ['node', 'way', 'relation'].indexOf(kind));
    pbf.writeVarintField(1, id);
    writeTags(pbf, tags);
    pbf.writePackedVarint(8, roles);
    pbf.writePackedSVarint(9, deltas(members.map((member) => member.id)));
    pbf.writePackedVarint(10, kinds);
  };
  const group = <T>(field: number, write: (item: T, pbf: PbfWriter) => void, items: T[]) =>
    message((pbf) => items.forEach((item) => pbf.writeMessage(field, write, item)));
  const groups = [
    dense && nodes.length > 0 ? group(2, writeDenseNodes, [nodes]) : group(1, writeNode, nodes),
    group(3, writeWay, ways),
    group(4, writeRelation, relations),
  ];
  const block = message((pbf) => {
    const table = message((inner) => [...strings.keys()].forEach((text) => inner.writeStringField(1, text)));
    pbf.writeBytesField(1, table);
    for (const bytes of groups) if (bytes.length > 0) pbf.writeBytesField(2, bytes);
    pbf.writeVarintField(17, granularity);
    pbf.writeVarintField(19, offset);
    pbf.writeVarintField(20, offset);
  });
  return frame('OSMData', blobOf(block, compressed));
}

const BLOCK_ELEMENTS = 8000;

/** A whole .osm.pbf file: nodes, then ways, then relations. */
export function writePbf(elements: Elements, options?: BlockOptions): Buffer {
  const blocks = [headerBlock()];
  for (const kind of ['nodes', 'ways', 'relations'] as const) {
    const all = elements[kind] ?? [];
    for (let start = 0; start < all.length; start += BLOCK_ELEMENTS) {
      blocks.push(dataBlock({ [kind]: all.slice(start, start + BLOCK_ELEMENTS) }, options));
    }
  }
  return Buffer.concat(blocks);
}
