import { expect, it } from 'vitest';
import { readNumber } from './read-number';

it.each([
  [' 18 ', 18],
  ['.5', 0.5],
  ['0,85', 0.85],
  ['0,850', 0.85],
  ['42,000', 42_000],
  ['-2', -2],
  ['', undefined],
  ['12 ft', undefined],
  ['0x10', undefined],
  ['1,2,3', undefined],
])('reads %j as %s', (text, value) => {
  expect(readNumber(text)).toBe(value);
});
