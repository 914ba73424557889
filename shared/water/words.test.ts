import { expect, test } from 'vitest';
import { formatFlow, hydrantClass, hydrantLook } from './hydrant-class';
import { formatLay } from './words';

test.each([
  [undefined, 'unknown', 'white'],
  [0, 'unknown', 'white'],
  [499.9, 'C', 'red'],
  [500, 'B', 'orange'],
  [999, 'B', 'orange'],
  [1000, 'A', 'green'],
  [1499, 'A', 'green'],
  [1500, 'AA', 'light blue'],
])('a flow of %s is class %s, %s', (flowGpm, rating, colourName) => {
  expect(hydrantClass(flowGpm)).toBe(rating);
  expect(hydrantLook({ flowGpm }).colourName).toBe(colourName);
});

test('a hydrant out of service shows no class', () => {
  expect(hydrantLook({ flowGpm: 2000, outOfService: true }).letter).toBe('×');
});

test('a lay is never understated, nor a flow overstated', () => {
  expect([0, 30.5, 304.8, 400].map((layM) => formatLay(layM))).toEqual(['10 ft', '110 ft', '1,000 ft', '1,320 ft']);
  expect(formatLay(31, 'metric')).toBe('35 m');
  expect(formatFlow(999.6)).toBe('999 gpm');
});
