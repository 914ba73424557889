import { expect, test } from 'vitest';
import { parseTime } from './trip-options';

test.each([
  ['2026-03-14', new Date(2026, 2, 14), undefined],
  ['2026-03-14 04:17', new Date(2026, 2, 14, 4, 17), undefined],
  ['2026-03-14T04:17:00.000Z', new Date(Date.UTC(2026, 2, 14, 4, 17)), undefined],
  ['2026-03-14T04:17-03:30', new Date(Date.UTC(2026, 2, 14, 7, 47)), -210],
  ['2026-03-14T04:17:00+0100', new Date(Date.UTC(2026, 2, 14, 3, 17)), 60],
])('reads the time %s', (text, at, utcOffsetMin) => {
  expect(parseTime(text)).toEqual({ at, utcOffsetMin });
});

test.each(['', '3/14/2026', '2026-02-30', '2026-03-14T25:00', '1'])('refuses the time "%s"', (text) => {
  expect(() => parseTime(text)).toThrow(/not an ISO time/);
});
