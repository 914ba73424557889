import { reverseOf, tailOf } from '../map/graph';
import { LAST_RESORT, type Costing } from './costing';
import { TIER } from './road-rules';
import type { EdgePoint, Estimate } from './search';

/** This many through edges mean that the look back has come out on the open network. */
const OPEN_NETWORK_EDGES = 120;

/**
 * Adds to an estimate the last resorts that no route to these targets can avoid, found by looking back from them.
 * Without it, a search for a house up a driveway would try every public road on the map first.
 */
export function withLastResorts(costing: Costing, targets: EdgePoint[], estimate: Estimate): Estimate {
  const { graph } = costing;
  const counts = new Map<number, number>();
  const waiting: number[][] = [targets.map(({ edge }) => edge)];
  let count = 0;
  levels: for (; count < waiting.length; count++) {
    let throughEdges = 0;
    for (const edge of (waiting[count] ??= [])) {
      if (counts.has(edge)) continue;
      if (costing.tier(edge) === TIER.through && ++throughEdges > OPEN_NETWORK_EDGES) break levels;
      counts.set(edge, count);
      const tail = tailOf(graph, edge);
      for (let i = graph.nodeFirstEdge[tail]; i < graph.nodeFirstEdge[tail + 1]; i++) {
        const before = reverseOf(graph.nodeEdges[i]);
        if (counts.has(before) || costing.travel(before, 1, 1) === Infinity) continue;
        (waiting[count + costing.lastResorts(before, edge)] ??= []).push(before);
      }
    }
  }
  if (count === 0) return estimate;
  return (edge) => estimate(edge) + (counts.get(edge) ?? count) * LAST_RESORT;
}
