import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { offsetBy, toPoint } from '../../shared/geometry';
import { PROFILES } from '../../shared/weights';
import { addVertex, PLAIN_ROAD, randomTown } from '../../tests/support/random-town';
import { tripsOn } from '../../tests/support/trips';
import { buildPack } from '../map/build-pack';

const locationOf = (facts, vertex) => [facts.vertexLon[vertex], facts.vertexLat[vertex]];

function reversed(road) {
  const oneWay = { forward: 'backward', backward: 'forward' }[road.attributes.oneWay];
  return { ...road, vertices: [...road.vertices].reverse(), attributes: { ...road.attributes, oneWay } };
}

function cutUp(facts, random) {
  facts.roads = facts.roads.flatMap((road) => {
    const cuts = [0, ...[1, 2, 3].filter(() => random.chance(0.5)), road.vertices.length - 1];
    const pieces = cuts.slice(1).map((cut, i) => ({ ...road, vertices: road.vertices.slice(cuts[i], cut + 1) }));
    return pieces.map((piece) => (random.chance(0.3) ? reversed(piece) : piece));
  });
}

function addDriveways(facts, random) {
  for (const vertex of new Set(facts.roads.flatMap((road) => road.vertices))) {
    if (!random.chance(0.4)) continue;
    const end = addVertex(facts, offsetBy(locationOf(facts, vertex), 4 + random.below(5), 4 + random.below(5)));
    const attributes = { ...PLAIN_ROAD, roadClass: random.pick(['driveway', 'parkingAisle']), speedMps: 4 };
    facts.roads.push({ vertices: [vertex, end], attributes, label: { name: '' } });
  }
}

describe('a cost does not depend on how the source drew the road', () => {
  it.each([
    ['cutting it into more ways', [cutUp]],
    ['adding driveways', [addDriveways]],
    ['both', [cutUp, addDriveways]],
  ])('%s', (_, changes) => {
    let compared = 0;
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const { facts, random } = randomTown(seed, { lanes: false });
        const vertices = facts.roads
          .flatMap((road) => road.vertices)
          .filter((vertex) => !facts.barriers.some((gate) => gate.vertex === vertex));
        const trips = Array.from({ length: 4 }, () =>
          [0, 1].map(() => toPoint(locationOf(facts, random.pick(vertices)))),
        );
        const costs = () => {
          const { planner, trip } = tripsOn(buildPack(facts));
          return trips.flatMap(([from, to]) =>
            PROFILES.map((profile) => planner.route(trip(from, to, { profile })).route?.cost),
          );
        };
        const before = costs();
        for (const change of changes) change(facts, random);
        costs().forEach((cost, i) => {
          if (before[i] === undefined) return expect(cost).toBeUndefined();
          // Ends are stored to a centimetre.
          expect(Math.abs(cost - before[i])).toBeLessThan(0.05);
          compared++;
        });
      }),
      { seed: 8, numRuns: 25 },
    );
    expect(compared).toBeGreaterThan(250);
  });
});
