import FlatQueue from 'flatqueue';
import type { LonLat } from '../../shared/geometry';
import { attributesOf, edgeLengthM, edgeLine, edgesFrom, NONE, segmentOf, tailOf, type RoadGraph } from '../map/graph';
import type { RoadSpot } from '../map/nearby-roads';

export const isMotorway = (graph: RoadGraph, segment: number): boolean =>
  attributesOf(graph, segment).roadClass === 'motorway';

/**
 * Distances along the streets from one spot, for a hose: one-ways, turn bans and gates do not stop it. It keeps off
 * motorways, unless it starts on one.
 */
export class HoseFlood {
  /** By node: the distance, and the edge that led there. */
  private readonly reached = new Map<number, { distanceM: number; edge: number }>();
  private readonly queue = new FlatQueue<[node: number, edge: number]>();
  private readonly startsOnMotorway: boolean;

  constructor(
    private readonly graph: RoadGraph,
    readonly start: RoadSpot,
  ) {
    this.startsOnMotorway = isMotorway(graph, start.segment);
    for (const { node, distanceM } of this.endsOf(start)) this.queue.push([node, NONE], distanceM);
  }

  /** Carries on from where it last stopped. */
  spreadTo(reachM: number): void {
    const { graph, queue, reached } = this;
    for (let distanceM = queue.peekValue(); distanceM !== undefined && distanceM <= reachM;) {
      const [node, edge] = queue.pop() ?? [NONE, NONE];
      if (!reached.has(node)) {
        reached.set(node, { distanceM, edge });
        for (const next of edgesFrom(graph, node)) {
          if (!this.startsOnMotorway && isMotorway(graph, segmentOf(next))) continue;
          queue.push([graph.edgeHead[next], next], distanceM + edgeLengthM(graph, next));
        }
      }
      distanceM = queue.peekValue();
    }
  }

  /** Exact up to the reach spread to; beyond it, too long or Infinity. */
  distanceToM(spot: RoadSpot): number {
    return Math.min(this.directM(spot), this.bestEnd(spot).totalM);
  }

  /** From a spot that has been reached, back to the start. */
  lineFrom(spot: RoadSpot): LonLat[] {
    const { graph, start } = this;
    const end = this.bestEnd(spot);
    if (this.directM(spot) <= end.totalM) return this.along(spot.segment, spot.fraction, start.fraction);
    const line = this.along(spot.segment, spot.fraction, end.fraction);
    let node = end.node;
    for (let edge = this.edgeTo(node); edge !== NONE; edge = this.edgeTo(node)) {
      line.push(...edgeLine(graph, edge).reverse().slice(1));
      node = tailOf(graph, edge);
    }
    const [first] = this.endsOf(start)
      .filter((candidate) => candidate.node === node)
      .sort((a, b) => a.distanceM - b.distanceM);
    return [...line, ...this.along(start.segment, first.fraction, start.fraction).slice(1)];
  }

  private edgeTo(node: number): number {
    return this.reached.get(node)?.edge ?? NONE;
  }

  private along(segment: number, from: number, to: number): LonLat[] {
    const { graph } = this;
    return from <= to ? edgeLine(graph, 2 * segment, from, to) : edgeLine(graph, 2 * segment, to, from).reverse();
  }

  private directM({ segment, fraction }: RoadSpot): number {
    if (segment !== this.start.segment) return Infinity;
    return Math.abs(fraction - this.start.fraction) * this.graph.segmentLengthM[segment];
  }

  private bestEnd(spot: RoadSpot) {
    const [first, last] = this.endsOf(spot).map((end) => ({
      ...end,
      totalM: end.distanceM + (this.reached.get(end.node)?.distanceM ?? Infinity),
    }));
    return first.totalM <= last.totalM ? first : last;
  }

  private endsOf({ segment, fraction }: RoadSpot) {
    const { edgeHead, segmentLengthM } = this.graph;
    return [
      { node: edgeHead[2 * segment + 1], fraction: 0, distanceM: fraction * segmentLengthM[segment] },
      { node: edgeHead[2 * segment], fraction: 1, distanceM: (1 - fraction) * segmentLengthM[segment] },
    ];
  }
}
