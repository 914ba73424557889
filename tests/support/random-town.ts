import { emptyFacts } from '../../electron/importers/facts';
import { offsetBy } from '../../shared/geometry';
import { seededRandom } from './seeded-random';

export { seededRandom };

export const PLAIN_ROAD = {
  roadClass: 'residential',
  access: 'public',
  speedMps: 11,
  lanes: 2,
  median: 'no',
  speedOrigin: 'source',
  lanesOrigin: 'source',
  medianOrigin: 'source',
};

export function addVertex(facts, [lon, lat]) {
  facts.vertexLat.push(lat);
  return facts.vertexLon.push(lon) - 1;
}

/**
 * A crooked grid with one-ways, signals, stops, gates and turn restrictions. Each block is one road with three shape
 * points. With `lanes`, some blocks are service roads or private.
 */
export function randomTown(seed: number, { size = 5, lanes = true } = {}) {
  const random = seededRandom(seed);
  const facts = emptyFacts('Random town');
  const place = (x, y, jitterM) =>
    offsetBy([-77, 39], x * 130 + random.next() * jitterM, y * 130 + random.next() * jitterM);
  const corners = Array.from({ length: size * size }, (_, i) =>
    addVertex(facts, place(i % size, Math.floor(i / size), 40)),
  );
  const addBlock = (x, y, dx, dy) => {
    if (x + dx >= size || y + dy >= size || random.chance(0.12)) return;
    const middle = [0.3, 0.5, 0.7].map((share) =>
      addVertex(facts, place(x + dx * share + 0.1, y + dy * share + 0.1, 12)),
    );
    const attributes = {
      ...PLAIN_ROAD,
      roadClass: lanes && random.chance(0.15) ? 'service' : random.pick(['residential', 'tertiary', 'primary']),
      access: lanes && random.chance(0.08) ? 'private' : 'public',
      speedMps: random.pick([9, 11, 16, 20]),
      lanes: random.pick([1, 2, 4, 6]),
      median: random.pick(['no', 'no', 'soft']),
      oneWay: random.pick([undefined, undefined, undefined, undefined, 'forward', 'backward']),
      limits: random.chance(0.04) ? { heightM: 3.3 } : undefined,
    };
    const vertices = [corners[y * size + x], ...middle, corners[(y + dy) * size + x + dx]];
    facts.roads.push({ vertices, attributes, label: { name: dx ? `Row ${y} St` : `Column ${x} Ave` } });
    if (random.chance(0.15))
      facts.controls.push({ vertex: random.pick(middle), control: random.pick(['stop', 'signal']) });
    if (random.chance(0.05))
      facts.barriers.push({
        vertex: middle[1],
        kind: random.pick(['gate', 'block']),
        name: 'gate',
        private: random.chance(0.5),
      });
  };
  for (const corner of corners) {
    addBlock(corner % size, Math.floor(corner / size), 1, 0);
    addBlock(corner % size, Math.floor(corner / size), 0, 1);
    if (random.chance(0.4))
      facts.controls.push({ vertex: corner, control: random.pick(['stop', 'signal', 'preemptionSignal']) });
  }
  return { facts, corners, random };
}

/** Restrictions along random walks of two to four blocks, so that they overlap. */
export function addRandomRestrictions({ facts, random }, count: number) {
  const endsOf = (road) => [facts.roads[road].vertices[0], facts.roads[road].vertices.at(-1)];
  for (let i = 0; i < count; i++) {
    const walk = [random.below(facts.roads.length)];
    const firstVia = random.pick(endsOf(walk[0]));
    for (let corner = firstVia, length = random.pick([2, 2, 3, 4]); walk.length < length;) {
      const next = random.pick(
        [...facts.roads.keys()].filter((road) => endsOf(road).includes(corner) && !walk.includes(road)),
      );
      if (next === undefined) break;
      walk.push(next);
      corner = endsOf(next).find((end) => end !== corner);
    }
    if (walk.length < 2) continue;
    const via = walk.length === 2 ? { vertex: firstVia } : { roads: walk.slice(1, -1) };
    facts.restrictions.push({
      from: walk[0],
      to: walk.at(-1),
      via,
      only: random.chance(0.25),
      exceptEmergency: random.chance(0.2),
    });
  }
}
