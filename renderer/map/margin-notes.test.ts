import { expect, test } from 'vitest';
import { creditLine, scaleBar } from './margin-notes';

test.each([
  [1, 'metric', { widthPx: 100, text: '100 m' }],
  [20, 'metric', { widthPx: 100, text: '2 km' }],
  [1, 'us', { widthPx: 61, text: '200 ft' }],
  [10, 'us', { widthPx: 61, text: '2,000 ft' }],
  [12, 'us', { widthPx: 134, text: '1 mi' }],
])('at %d m a pixel, the %s scale is a round distance', (mPerPx, units, bar) => {
  expect(scaleBar(mPerPx, units)).toEqual(bar);
});

test('the credits say how old and how exact the data is', () => {
  expect(creditLine({ positions: 'surveyed', credits: ['© A'], dataDate: '2021-03-01T00:00:00Z' })).toBe(
    '© A · Data of Mar 1, 2021',
  );
  expect(creditLine({ positions: 'approximate', credits: [] })).toBe('Positions approximate · Data undated');
});
