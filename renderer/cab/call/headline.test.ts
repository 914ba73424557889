import { expect, test } from 'vitest';
import { headlineOf } from './headline';

const place = (label, match = 'exact', kind = 'address') => ({ lat: 0, lon: 0, label, match, kind });

test.each([
  [
    place('418 OSIER RD'),
    { where: '418 OSIER', unit: '3R' },
    { address: '418 Osier Rd', number: '418', unit: 'Apt 3R' },
  ],
  [place('418 Osier Rd, Apt 3R'), { unit: '3R' }, { address: '418 Osier Rd', number: '418', unit: 'Apt 3R' }],
  [place('418 Osier Rd'), { unit: 'BLDG 4' }, { address: '418 Osier Rd', number: '418', unit: 'BLDG 4' }],
  [
    place('Near 430 Osier Rd', 'approximate'),
    { where: '9418 OSIER RD' },
    { address: '9418 Osier Rd', number: '9418', routedTo: 'Near 430 Osier Rd' },
  ],
  [place('29 & RIO RD', 'exact', 'intersection'), {}, { address: '29 & Rio Rd' }],
])('%o paged as %o', (destination, page, headline) => {
  expect(headlineOf({ destination, page })).toEqual(headline);
});

const guessed = (label, ...doubts) => ({ ...place(label, 'approximate'), street: 'OSIER RD', doubts });

test.each([
  ['418 osier apt 602', { ...place('418 OSIER RD'), unit: '602' }, { address: '418 Osier Rd', unit: 'Apt 602' }],
  ['418 oiser', guessed('418 OSIER RD', { kind: 'other-name' }), { address: '418 Osier Rd', routedTo: undefined }],
  [
    '420 oiser',
    guessed('Near 418 OSIER RD', { kind: 'near-number', about: '420' }, { kind: 'other-name' }),
    { address: '420 Osier Rd', routedTo: expect.stringContaining('Near 418') },
  ],
])('%j, typed, is headed by the map’s own name', (asTyped, destination, headline) => {
  expect(headlineOf({ destination, asTyped })).toMatchObject(headline);
});
