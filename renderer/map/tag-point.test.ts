import { expect, test } from 'vitest';
import { tagPoint } from './tag-point';

const east = (...points) => points.map(([x, y]) => [x / 1000, y / 1000]);

test('a route is tagged where it leaves the others', () => {
  const direct = east([0, 0], [10, 0]);
  const detour = east([0, 0], [7, 0], [8, 2], [9, 0], [10, 0]);
  expect(tagPoint(detour, [direct, detour])[1]).toBeGreaterThan(0.0015);
  expect(tagPoint(direct, [direct, detour])[0]).toBeCloseTo(0.008, 3);
});

test('a route alone is tagged at its middle', () => {
  const line = east([0, 0], [10, 0]);
  expect(tagPoint(line, [line])[0]).toBeCloseTo(0.005, 6);
});
