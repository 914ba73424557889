import FlatQueue from 'flatqueue';
import type { LonLat } from '../../../shared/geometry';
import { edgeLine, edgesFrom, isForward, NONE, segmentOf, tailOf, type RoadGraph } from '../../map/graph';

/** Part of a segment, between two fractions of it. `from` is the greater where it runs against the points' order. */
export interface Piece {
  segment: number;
  from: number;
  to: number;
}

interface Spot {
  segment: number;
  fraction: number;
}

export const pieceLengthM = (graph: RoadGraph, { segment, from, to }: Piece): number =>
  Math.abs(to - from) * graph.segmentLengthM[segment];

export const edgeOf = ({ segment, from, to }: Piece): number => 2 * segment + (from <= to ? 0 : 1);

export function pieceOf(edge: number): Piece {
  const from = isForward(edge) ? 0 : 1;
  return { segment: segmentOf(edge), from, to: 1 - from };
}

export function pieceLine(graph: RoadGraph, piece: Piece): LonLat[] {
  const [edge, { from, to }] = [edgeOf(piece), piece];
  return isForward(edge) ? edgeLine(graph, edge, from, to) : edgeLine(graph, edge, 1 - from, 1 - to);
}

export const pathLine = (graph: RoadGraph, path: readonly Piece[]): LonLat[] =>
  path.flatMap((piece, index) => pieceLine(graph, piece).slice(index > 0 ? 1 : 0));

/** Joins pieces that follow on along one segment, which also cancels a step into a side street and back. */
export function joinPieces(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    const followsOn = last?.segment === piece.segment && last.to === piece.from;
    if (followsOn) joined.pop();
    const next = followsOn ? { ...piece, from: last.from } : piece;
    if (next.from !== next.to) joined.push(next);
  }
  return joined;
}

/** The cheapest ways along the roads from one spot, up to a cost. It obeys no rule but `costPerM`. */
export class Walk {
  private readonly reached = new Map<number, { cost: number; by: number; first: boolean }>();

  constructor(
    private readonly graph: RoadGraph,
    private readonly start: Spot,
    private readonly maxCost: number,
    private readonly costPerM: (edge: number) => number,
  ) {
    const open = new FlatQueue<number>();
    const reach = (by: number, cost: number, first: boolean) => {
      const node = graph.edgeHead[by];
      if (cost > maxCost || cost >= (this.reached.get(node)?.cost ?? Infinity)) return;
      this.reached.set(node, { cost, by, first });
      open.push(node, cost);
    };
    for (const edge of [2 * start.segment, 2 * start.segment + 1]) {
      reach(edge, this.costOf({ ...pieceOf(edge), from: start.fraction }), true);
    }
    for (let node = open.pop(); node !== undefined; node = open.pop()) {
      const cost = this.reached.get(node)?.cost ?? Infinity;
      for (const edge of edgesFrom(graph, node)) reach(edge, cost + this.costOf(pieceOf(edge)), false);
    }
  }

  /** Infinite where it is out of reach. */
  costTo(end: Spot): number {
    return this.arrival(end).cost;
  }

  piecesTo(end: Spot): Piece[] {
    const { last, node } = this.arrival(end);
    const pieces = [last];
    for (let step = this.reached.get(node); step;) {
      pieces.push(step.first ? { ...pieceOf(step.by), from: this.start.fraction } : pieceOf(step.by));
      step = step.first ? undefined : this.reached.get(tailOf(this.graph, step.by));
    }
    return pieces.reverse();
  }

  private costOf(piece: Piece): number {
    return piece.from === piece.to ? 0 : pieceLengthM(this.graph, piece) * this.costPerM(edgeOf(piece));
  }

  private arrival({ segment, fraction }: Spot) {
    const direct = { segment, from: this.start.fraction, to: fraction };
    let best = { cost: segment === this.start.segment ? this.costOf(direct) : Infinity, last: direct, node: NONE };
    for (const edge of [2 * segment, 2 * segment + 1]) {
      const [node, last] = [tailOf(this.graph, edge), { ...pieceOf(edge), to: fraction }];
      const cost = (this.reached.get(node)?.cost ?? Infinity) + this.costOf(last);
      if (cost < best.cost) best = { cost, last, node };
    }
    return best.cost <= this.maxCost ? best : { ...best, cost: Infinity };
  }
}
