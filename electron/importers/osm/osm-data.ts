import type { Bbox, LonLat } from '../../../shared/geometry';
import { UNITS_PER_DEGREE, type OsmRelation, type OsmWay, type Tags } from './elements';
import { ABSENT, IdIndex } from './id-index';

/** Some tools cut a way at the edge of an extract, so two extracts may each hold a part of it. */
function joinCopies(a: number[], b: number[]): number[] {
  const joined = (head: number[], tail: number[]) => {
    const start = head.indexOf(tail[0]);
    const overlaps = start > 0 && head.slice(start).every((id, i) => id === tail[i]);
    return overlaps ? [...head.slice(0, start), ...tail] : undefined;
  };
  return joined(a, b) ?? joined(b, a) ?? (b.length > a.length ? b : a);
}

/** The elements of one or more files, each once. A `node` here is an index into the table of nodes, not an id. */
export class OsmData {
  readonly nodeIds = new IdIndex();
  readonly nodeTags = new Map<number, Tags>();
  readonly ways = new Map<number, OsmWay>();
  readonly relations = new Map<number, OsmRelation>();
  /** Longitude, then latitude, for each node. */
  private positionsE7 = new Int32Array(512);

  /** The first copy of a node stands. */
  addNode(id: number, lonE7: number, latE7: number, tags: Tags | undefined): number {
    const count = this.nodeIds.size;
    const node = this.nodeIds.add(id);
    if (tags && (node === count || !this.nodeTags.has(node))) this.nodeTags.set(node, tags);
    if (node < count) return node;
    if (2 * node === this.positionsE7.length) {
      const grown = new Int32Array(4 * node);
      grown.set(this.positionsE7);
      this.positionsE7 = grown;
    }
    this.positionsE7[2 * node] = lonE7;
    this.positionsE7[2 * node + 1] = latE7;
    return node;
  }

  addWay(way: OsmWay): void {
    const known = this.ways.get(way.id);
    if (!known) return void this.ways.set(way.id, way);
    known.nodeIds = joinCopies(known.nodeIds, way.nodeIds);
    known.tags = { ...way.tags, ...known.tags };
  }

  addRelation(relation: OsmRelation): void {
    const known = this.relations.get(relation.id);
    if (!known || known.members.length < relation.members.length) this.relations.set(relation.id, relation);
  }

  lon(node: number): number {
    return this.positionsE7[2 * node] / UNITS_PER_DEGREE;
  }

  lat(node: number): number {
    return this.positionsE7[2 * node + 1] / UNITS_PER_DEGREE;
  }

  position(node: number): LonLat {
    return [this.lon(node), this.lat(node)];
  }

  /** The unbroken runs of two nodes or more. A way is never drawn across a node that is missing. */
  runsOf(nodeIds: readonly number[]): number[][] {
    const runs: number[][] = [];
    let run: number[] = [];
    for (const id of nodeIds) {
      const node = this.nodeIds.indexOf(id);
      if (node === ABSENT) run = [];
      else if ((run.length === 0 || node !== run[run.length - 1]) && run.push(node) === 2) runs.push(run);
    }
    return runs;
  }

  /** Lon, lat, lon, lat... */
  flatten(nodes: readonly number[]): number[] {
    const flat = new Array<number>(2 * nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      flat[2 * i] = this.lon(nodes[i]);
      flat[2 * i + 1] = this.lat(nodes[i]);
    }
    return flat;
  }

  /** Whether the box around some segment of the run meets the box. */
  touches(run: readonly number[], [west, south, east, north]: Bbox): boolean {
    return run.some((b, i) => {
      const a = run[Math.max(0, i - 1)];
      return (
        Math.max(this.lon(a), this.lon(b)) >= west &&
        Math.min(this.lon(a), this.lon(b)) <= east &&
        Math.max(this.lat(a), this.lat(b)) >= south &&
        Math.min(this.lat(a), this.lat(b)) <= north
      );
    });
  }
}
