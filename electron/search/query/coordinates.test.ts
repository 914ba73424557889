import { expect, test } from 'vitest';
import { readCoordinates } from './coordinates';

const read = (text) => readCoordinates(text, [-77, 39, -76, 40]);

test.each([
  '39.5,-76.75',
  ' 39.5 -76.75 ',
  '(39.5, −76.75)',
  '-76.75, 39.5',
  'geo:39.5,-76.75',
  '39.5N 76.75W',
  'N39.5 W76.75',
  'N 39.5 W 76.75',
  'W 76.75, N 39.5',
  '39 30.000, -76 45.000',
  'N 39 30.0 W 76 45.0',
  `39°30'00"N 76°45'00"W`,
  '39°30′0″N76°45′0″W',
  '39 30 00 -76 45 00',
  'lat: 39.5 lon: -76.75',
  'X: -76 45.0000  Y: 39 30.000',
])('reads %s', (text) => expect(read(text)).toMatchObject({ lat: 39.5, lon: -76.75, match: 'exact' }));

test('a missing minus sign is a guess', () => {
  expect(read('39.5, 76.75')).toMatchObject({ lon: -76.75, match: 'approximate' });
});

test.each([
  ['10,20', 10, 20],
  ['0,0', 0, 0],
  ['1e-7,-2.5e-3', 1e-7, -0.0025],
  ['-33.86,151.21', -33.86, 151.21],
])('%s is off the map, and still a place', (text, lat, lon) => expect(read(text)).toMatchObject({ lat, lon }));

test.each(['95,10', '39.5,-200', '39.5', '39 61.0, -76 45.0', '39.5N 76.75S', '100 N 50 W', '12 5', ''])(
  '"%s" is not coordinates',
  (text) => expect(read(text)).toBeUndefined(),
);
