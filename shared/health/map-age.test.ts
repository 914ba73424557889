import { expect, test } from 'vitest';
import { ageWarning } from './map-age';

const now = new Date('2026-06-01');

test.each([
  ['2026-01-01', '2026-05-01', undefined],
  ['2025-05-01', '2026-05-01', expect.stringContaining('over a year old')],
  [undefined, '2026-05-01', expect.stringContaining('states no date')],
  [undefined, '2023-05-01', expect.stringContaining('over 3 years old')],
  ['2030-01-01', '2030-01-01', undefined],
])('data of %s, imported %s', (dataDate, importedAt, warning) => {
  expect(ageWarning({ dataDate, importedAt }, now)).toEqual(warning);
});
