import { describe, expect, it } from 'vitest';
import { drawTrips } from '../../tests/support/trips';

const street = (name, tags = {}) => ({ highway: 'residential', name, ...tags });
const DRAWING = `
    E-------------------F
    |        p-q        |
  S-A--------B-C--------D-T
    |                   |
    |                   |
    G-------------------H`;

function alternatives(ways) {
  const { planner, trip } = drawTrips(DRAWING, { gridM: 50, ways: { SABCDT: street('Main St'), ...ways } });
  return planner.alternatives(trip('S', 'T')).map(({ streets }) => streets[1]);
}

describe('alternatives', () => {
  it('are up to two other ways, the better first', () => {
    expect(alternatives({ AEFD: street('North Rd'), AGHD: street('South Rd'), BpqC: street('Jog St') })).toEqual([
      'North Rd',
      'South Rd',
    ]);
  });

  it.each([
    ['a jog off the best way', { BpqC: street('Jog St') }],
    ['a private road', { AEFD: street('North Rd', { access: 'private' }) }],
    ['a road that the rig does not fit', { AEFD: street('North Rd', { maxheight: '2.5' }) }],
    ['a far slower road', { AEFD: street('North Rd', { maxspeed: '5 mph' }) }],
  ])('do not include %s', (_, ways) => {
    expect(alternatives(ways)).toEqual([]);
  });
});
