import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxesOverlap, BoxIndex, boxOfRect, isWithin } from './boxes';
import { distance, distanceToLine } from './plane';
import { StreetLabeller } from './street-labels';

const FRAME = [0, 0, 800, 600];
const street = (text, line, insist = true) => ({ text, line, fontSize: 13, priority: 0, insist });

function label(streets, { obstacles = [], earlier = [], keepClear = undefined } = {}) {
  const taken = new BoxIndex();
  for (const rect of obstacles) taken.add(boxOfRect(rect));
  const labeller = new StreetLabeller(streets, {
    measure: (row) => 7 * row.length,
    taken,
    repeatEvery: 400,
    keepClear,
  });
  for (const old of earlier) labeller.keep(old, FRAME);
  Array.from(labeller.name(FRAME));
  Array.from(labeller.repeat(FRAME));
  return labeller.labels;
}

test('turned boxes overlap only where they really meet', () => {
  const slanted = (x) => ({ centre: [x, 0], width: 100, height: 10, angle: Math.PI / 4 });
  expect(boxesOverlap(slanted(0), slanted(13))).toBe(true);
  expect(boxesOverlap(slanted(0), slanted(15))).toBe(false);
});

test('a name lies on the straight part of its street', () => {
  const zigzag = [0, 1, 2, 3, 4, 5, 6].map((i) => [100 + 30 * i, 300 + 40 * (i % 2)]);
  const [{ box }] = label([street('Larch Hill Rd', [...zigzag, [400, 300]])]);
  expect(box.centre[0]).toBeGreaterThan(320);
  expect(box.angle).toBeCloseTo(0, 1);
});

test('a street too short for its name gets a leader line, but only if it insists', () => {
  const stub = [
    [300, 300],
    [300, 310],
  ];
  expect(label([street('Wren Hollow Ct', stub)])).toMatchObject([{ anchor: [300, 305], leaderEnd: expect.any(Array) }]);
  expect(label([street('Wren Hollow Ct', stub, false)])).toEqual([]);
});

test("a court's name does not lie across the street that it leaves", () => {
  const labels = label([
    street('Main St', [
      [0, 300],
      [800, 300],
    ]),
    street('Wren Hollow Ct', [
      [200, 300],
      [200, 370],
    ]),
  ]);
  const court = labels.find((placed) => placed.street.text === 'Wren Hollow Ct');
  expect(boxesOverlap(court.box, boxOfRect([0, 299, 800, 301]))).toBe(false);
});

test('two carriageways share a label, and distant namesakes do not', () => {
  const along = (y) =>
    street('Main St', [
      [200, y],
      [400, y],
    ]);
  expect(label([along(100), along(120)])).toHaveLength(1);
  expect(label([along(100), along(500)])).toHaveLength(2);
});

test('names avoid obstacles, and stay where they were', () => {
  const streets = [
    street('Main St', [
      [200, 300],
      [600, 300],
    ]),
  ];
  const earlier = label(streets, { obstacles: [[300, 250, 500, 350]] });
  expect(Math.abs(earlier[0].box.centre[0] - 400)).toBeGreaterThan(120);
  expect(label(streets, { earlier })).toEqual(earlier);
});

test('a street under the route is named beside it', () => {
  const line = [
    [200, 300],
    [600, 300],
  ];
  const [{ box }] = label([street('Main St', line, false)], { keepClear: { lines: [line], width: 12 } });
  expect(Math.abs(box.centre[1] - 300) - box.height / 2).toBeGreaterThan(6);
  expect(Math.abs(box.centre[1] - 300)).toBeLessThan(20);
});

test('in a grid too tight to name, moving names about never makes them overlap', () => {
  const stubs = Array.from({ length: 150 }, (_, i) => [200 + 22 * (i % 15), 200 + 18 * Math.floor(i / 15)]);
  const labels = label(
    stubs.map(([x, y], i) =>
      street(`Number ${i} Ave`, [
        [x, y],
        [x + 9, y],
      ]),
    ),
  );
  expect(new Set(labels.map((placed) => placed.street.text)).size).toBe(labels.length);
  expect(labels.filter(({ box }, i) => labels.slice(i + 1).some((other) => boxesOverlap(box, other.box)))).toEqual([]);
});

test('every street is named by its own line, upright, in the frame and clear of the rest', () => {
  const move = fc.tuple(fc.integer({ min: -150, max: 150 }), fc.integer({ min: -150, max: 150 }));
  const start = fc.tuple(fc.integer({ min: 60, max: 740 }), fc.integer({ min: 60, max: 540 }));
  const lineOf = ([first, moves]) =>
    moves.reduce((line, [dx, dy]) => [...line, [line.at(-1)[0] + dx, line.at(-1)[1] + dy]], [first]);
  const line = fc
    .tuple(start, fc.array(move, { minLength: 1, maxLength: 4 }))
    .map(lineOf)
    .filter(([a, b]) => distance(a, b) > 5);
  const holds = (lines) => {
    const labels = label(lines.map((points, i) => street(`Number ${i} Ave`, points)));
    expect(new Set(labels.map((placed) => placed.street.text)).size).toBe(lines.length);
    labels.forEach(({ box, anchor, street }, i) => {
      expect(Math.abs(box.angle)).toBeLessThan(Math.PI / 2 + 0.07);
      expect(isWithin(box, FRAME)).toBe(true);
      expect(distanceToLine(anchor, street.line)).toBeLessThan(0.01);
      expect(labels.slice(i + 1).some((other) => boxesOverlap(box, other.box))).toBe(false);
    });
  };
  fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 20, size: 'max' }), holds), { seed: 2, numRuns: 40 });
});
