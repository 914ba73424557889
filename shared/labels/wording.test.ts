import { expect, test } from 'vitest';
import { signName, twoRows } from './wording';

test.each([
  ['Southwest Main Street', 'SW Main St'],
  ['Rio Road East', 'Rio Rd E'],
  ['29', 'Route 29'],
  ['Southwest Broadway', 'SW Broadway'],
  ['Northwest Expressway', 'Northwest Expy'],
  ['North Avenue', 'North Ave'],
  ['West North Avenue', 'W North Ave'],
  ['Court Street', 'Court St'],
  ['North Street West', 'North St W'],
  ['The Circle', 'The Circle'],
  ['Avenue East', 'Avenue East'],
  ['Rua de São João', 'Rua de São João'],
  ['constructor', 'constructor'],
  ['x'.repeat(500), `${'x'.repeat(59)}…`],
])('%s is signed %s', (name, sign) => expect(signName(name)).toBe(sign));

test('two rows break at the space nearest the middle', () => {
  expect(twoRows('Old Tollgate Mill Rd')).toEqual(['Old Tollgate', 'Mill Rd']);
  expect(twoRows('Hauptstraße')).toEqual(['Hauptstraße']);
});
