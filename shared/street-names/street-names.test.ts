import { expect, test } from 'vitest';
import { streetCoreKey, streetKey } from './index';

test.each([
  ['N Main St', 'North Main Street'],
  ['W. Rio Rd.', 'RIO ROAD WEST'],
  ['5th Ave', 'Fifth Avenue'],
  ['05 AV', '5th Avenue'],
  ['Twenty-Ninth St N.W.', '29th Street Northwest'],
  ["St. Mary's Ct", 'Saint Marys Court'],
  ['Mill Pond Ct', 'Millpond Court'],
  ['Mc Adam Rd', 'McAdam Road'],
  ['7½ St SW', '7 1/2 Street Southwest'],
  ['U.S. Highway 29', 'US-29'],
  ['Interstate 95', 'I95'],
  ['Praça da República', 'praca republica'],
  ['Hauptstraße', 'Haupt Str.'],
])('%s is %s', (a, b) => expect(streetKey(a)).toBe(streetKey(b)));

test.each([
  ['N Main St', 'S Main St'],
  ['Main St', 'Main Ct'],
  ['Main St', 'Main St Ext'],
  ['E St', 'East St'],
  ['Avenue E', 'East Avenue'],
  ['N 500 W', 'W 500 N'],
  ['7 1/2 St', '7th St'],
  ['US 29', 'I 29'],
  ['Улица Мира', 'Улица Труда'],
])('%s is not %s', (a, b) => expect(streetKey(a)).not.toBe(streetKey(b)));

test('the core key drops type and direction, but never the whole name', () => {
  expect(streetCoreKey('N Main St')).toBe(streetCoreKey('Main Court'));
  expect(['South St', 'Park Ave', 'Circle', ''].map(streetCoreKey)).toEqual(['south', 'park', 'circle', '']);
});
