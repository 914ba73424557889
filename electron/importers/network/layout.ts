import { forceLink, forceManyBody, forceSimulation, type SimulationNodeDatum } from 'd3-force';
import FlatQueue from 'flatqueue';
import { M_PER_DEGREE, offsetBy, RADIANS, type LonLat } from '../../../shared/geometry';
import { M_PER_FT } from '../../../shared/units';
import type { Network } from './parse';

/** d3's forces are tuned for links about this long, so the layout is worked out at that scale. */
const TYPICAL_LINK = 30;
const MAX_TICKS = 300;
/** Ticks times intersections, which bounds the time that a large network takes. */
const WORK_BUDGET = 300_000;
/** Keeps a layout of absurdly long roads on the globe. */
const MAX_OFFSET_M = 2_000_000;

type Neighbours = { next: number; length: number }[][];

function distancesFrom(neighbours: Neighbours, start: number): Map<number, number> {
  const distances = new Map<number, number>();
  const queue = new FlatQueue<number>();
  queue.push(start, 0);
  while (queue.length > 0) {
    const distance = queue.peekValue() ?? 0;
    const node = queue.pop() ?? start;
    if (distances.has(node)) continue;
    distances.set(node, distance);
    for (const { next, length } of neighbours[node]) queue.push(next, distance + length);
  }
  return distances;
}

/**
 * A start that is already untangled: x runs between two far-apart intersections, and y between two others.
 * Unconnected parts stand side by side.
 */
function roughLayout(neighbours: Neighbours): { x: number; y: number }[] {
  const points = new Array<{ x: number; y: number }>(neighbours.length);
  let left = 0;
  for (const start of neighbours.keys()) {
    if (points[start]) continue;
    const part = [...distancesFrom(neighbours, start).keys()];
    const pivots: ((node: number) => number)[] = [];
    const addPivot = (score: (node: number) => number) => {
      const distances = distancesFrom(
        neighbours,
        part.reduce((best, node) => (score(node) >= score(best) ? node : best)),
      );
      pivots.push((node) => distances.get(node) ?? 0);
    };
    addPivot(() => 0);
    addPivot(pivots[0]);
    addPivot((node) => Math.min(pivots[0](node), pivots[1](node)));
    addPivot((node) => Math.min(pivots[0](node), pivots[1](node)) + pivots[2](node));
    const width = part.reduce((most, node) => Math.max(most, pivots[0](node)), 0);
    for (const node of part) {
      const [a, b, c, d] = pivots.map((distance) => distance(node));
      // The small offset parts intersections that are equally far from every pivot.
      points[node] = { x: left + (width + a - b) / 2 + Math.cos(node), y: (c - d) / 2 + Math.sin(node) };
    }
    left += width + TYPICAL_LINK;
  }
  return points;
}

/** Every intersection's position. Those that the file leaves out are placed by link length, the same way every time. */
export function positionsOf({ intersections, links }: Network): LonLat[] {
  const known = intersections.flatMap(({ position }) => (position ? [position] : []));
  if (known.length === intersections.length) return known;
  const origin = known.at(0) ?? [0, 0];
  const meanFt = links.reduce((sum, link) => sum + link.distanceFt, 0) / links.length || 1;
  const unitM = (meanFt * M_PER_FT) / TYPICAL_LINK;
  const springs = links.map(({ source, target, distanceFt }) => ({
    source,
    target,
    length: (distanceFt * M_PER_FT) / unitM,
  }));
  const neighbours: Neighbours = intersections.map(() => []);
  for (const { source, target, length } of springs) {
    neighbours[source].push({ next: target, length });
    neighbours[target].push({ next: source, length });
  }

  const nodes: SimulationNodeDatum[] = roughLayout(neighbours);
  for (const [index, { position }] of intersections.entries()) {
    if (!position) continue;
    nodes[index].fx = ((position[0] - origin[0]) * M_PER_DEGREE * Math.cos(origin[1] * RADIANS)) / unitM;
    nodes[index].fy = ((position[1] - origin[1]) * M_PER_DEGREE) / unitM;
  }
  const ticks = Math.min(MAX_TICKS, Math.ceil(WORK_BUDGET / nodes.length));
  const pull = forceLink(springs).distance((spring) => spring.length);
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .force('links', pull.strength(1).iterations(10))
    .force('spread', forceManyBody().distanceMax(10 * TYPICAL_LINK))
    .tick(ticks)
    // Spreading opens up the loops but stretches the roads, so they then settle to their lengths without it.
    .force('spread', null)
    .alpha(0.5)
    .tick(Math.ceil(ticks / 3));

  const metres = (units = 0) => Math.max(-MAX_OFFSET_M, Math.min(MAX_OFFSET_M, units * unitM));
  return intersections.map(({ position }, i) => position ?? offsetBy(origin, metres(nodes[i].x), metres(nodes[i].y)));
}
