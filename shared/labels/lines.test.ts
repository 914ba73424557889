import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clipLine, clipRing } from './clip';
import { joinLines } from './join-lines';
import { distanceToLine, simplify } from './plane';

const line = (text) => text.split(' ').map((point) => point.split(',').map(Number));

test('pieces join whichever way they run, straight through a fork', () => {
  const pieces = ['0,0 10,0', '10,0 10,10', '20,0 10,0'].map(line);
  expect(joinLines(pieces)).toEqual(['0,0 10,0 20,0', '10,0 10,10'].map(line));
});

test('one-way pieces that meet head on stay apart', () => {
  const pieces = ['0,0 10,0', '20,0 10,0', '-10,0 0,0'].map(line);
  expect(joinLines(pieces, true)).toEqual(['-10,0 0,0 10,0', '20,0 10,0'].map(line));
});

test('a line that leaves the frame and returns becomes two', () => {
  expect(clipLine(line('5,2 15,2 15,8 5,8'), [0, 0, 10, 10])).toEqual(['5,2 10,2', '10,8 5,8'].map(line));
});

test('a ring around the whole frame becomes the frame, and one outside it vanishes', () => {
  const around = clipRing(line('-10,-10 30,-10 30,30 -10,30'), [0, 0, 10, 10]);
  expect(around.sort()).toEqual(line('0,0 0,10 10,0 10,10'));
  expect(clipRing(line('20,0 30,0 30,30'), [0, 0, 10, 10])).toEqual([]);
});

test('a simplified line keeps its ends and strays no more than the tolerance', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 20 }), fc.integer({ min: 0, max: 20 }));
  const holds = (points) => {
    const simple = simplify(points, 3);
    expect([simple[0], simple.at(-1)]).toEqual([points[0], points.at(-1)]);
    for (const original of points) expect(distanceToLine(original, simple)).toBeLessThanOrEqual(3);
  };
  fc.assert(fc.property(fc.array(point, { minLength: 2, maxLength: 30 }), holds), { seed: 1 });
  expect(simplify(line('0,0 5,1 10,0'), 3)).toHaveLength(2);
});
