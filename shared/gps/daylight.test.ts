import { expect, it } from 'vitest';
import { isDark } from './daylight';

const PORTLAND = { lat: 45.52, lon: -122.68 };

it.each([
  ['2026-06-21T19:00:00-07:00', false],
  ['2026-12-21T18:00:00-08:00', true],
  ['2026-12-21T12:00:00-08:00', false],
  ['2026-06-21T03:00:00-07:00', true],
])('in Portland at %s, dark is %s', (time, dark) => expect(isDark(PORTLAND, new Date(time))).toBe(dark));
