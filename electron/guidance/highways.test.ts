import { describe, expect, it } from 'vitest';
import { drawTrips } from '../../tests/support/trips';
import { readOut, street, turnsOf } from '../../tests/support/turn-lists';

const carriageway = street('Main St', { highway: 'primary', oneway: 'yes' });

describe('a freeway', () => {
  const ramp = { highway: 'motorway_link', oneway: 'yes' };
  const { route } = drawTrips(
    `
    A   B               C   D
            E   F   G
                    H
                I
                J`,
    {
      ways: {
        ABCD: { highway: 'motorway', ref: 'I 70' },
        BEF: { ...ramp, destination: 'Elmstead' },
        FGC: ramp,
        FIJ: street('Oak St'),
      },
      nodes: { B: { highway: 'motorway_junction', ref: '4' } },
    },
  );

  it('passes exits in silence', () => expect(turnsOf(route('A', 'D'))).toEqual([]));

  it('gives the exit number, side and sign', () => {
    expect(turnsOf(route('A', 'J'))).toEqual(['Take exit 4 on the right toward Elmstead', 'Turn right onto Oak St']);
  });

  it('names the road that an unsigned ramp leads to, then merges', () => {
    expect(turnsOf(route('J', 'D'))).toEqual(['Turn right onto the ramp to I 70', 'Merge left onto I 70']);
  });
});

describe('a divided road', () => {
  const { route, at } = drawTrips(
    `
    .                   N



    .     h
    D                   C                   B         A

    E                   F                   G         H




                        S`,
    {
      ways: { ABCD: carriageway, EFGH: carriageway, NCFS: street('Oak St'), GB: { highway: 'primary_link' } },
      gridM: 10,
    },
  );

  it('is crossed in silence, and turned onto or off in one step', () => {
    expect(turnsOf(route('S', 'N'))).toEqual([]);
    expect(turnsOf(route('S', 'D'))).toEqual(['Turn left onto Main St']);
    expect(turnsOf(route('E', 'N'))).toEqual(['Turn left onto Oak St']);
  });

  it('has one U-turn, with its reason', () => {
    const found = route('E', 'h');
    expect(readOut(found).slice(1)).toEqual([
      'Make a U-turn at Oak St and go back along Main St: the destination is across the median',
      'Arrive at the destination, on the right',
    ]);
    expect(found.steps[1]).toMatchObject({ maneuver: 'u-turn', side: 'left' });
  });

  it('names an unnamed gap as the crossover', () => {
    const east = (letter) => ({ ...at(letter), lon: at(letter).lon + 0.001 });
    expect(turnsOf(route(east('F'), east('C')))[0]).toMatch(/^Make a U-turn at the crossover/);
  });
});

it.each(['primary_link', 'primary'])('takes a slip lane tagged %s as one turn', (highway) => {
  const { route } = drawTrips('A     B   C   D\n        E\n\n          F\n\n\n          G', {
    ways: { ABCD: street('Main St'), CFG: street('Oak St'), BEF: { highway, oneway: 'yes' } },
    gridM: 15,
  });
  const found = route('A', 'G', { profile: 'shortest' });
  expect(found.streets).toEqual(['Main St', '', 'Oak St']);
  expect(turnsOf(found)).toEqual(['Turn right onto Oak St']);
});

describe.each([{ junction: 'roundabout' }, { oneway: 'yes', name: 'Market Circle' }])('a ring tagged %j', (ring) => {
  const { route } = drawTrips(
    `
    .      N

           c    P
         d   b

    W   e     a   E

         f   h
           g    Q

           S`,
    {
      ways: {
        abcdefgha: { highway: 'tertiary', ...ring },
        Sg: street('South St'),
        aE: street('East St'),
        cN: street('North St'),
        eW: street('West St'),
        Qh: street('Inbound St', { oneway: 'yes' }),
        bP: { highway: 'service', service: 'driveway' },
      },
      gridM: 10,
    },
  );

  it.each([
    ['E', 'first exit onto East St'],
    ['N', 'second exit onto North St'],
    ['W', 'third exit onto West St'],
  ])('counts only real exits on the way to %s', (to, words) => {
    expect(turnsOf(route('S', to))).toEqual([`At the roundabout, take the ${words}`]);
  });

  it('gives no count to a trip that starts or ends on it', () => {
    expect(turnsOf(route('h', 'W'))).toEqual(['Leave the roundabout onto West St']);
    expect(turnsOf(route('S', 'd'))).toEqual(['Enter the roundabout']);
  });
});

it('ignores the names of a freeway that keeps its number', () => {
  const freeway = (name) => ({ highway: 'motorway', ref: 'I 5', name });
  const found = drawTrips('A B C', { ways: { AB: freeway('Valley Freeway'), BC: freeway('High Bridge') } }).route(
    'A',
    'C',
  );
  expect(readOut(found)).toEqual(['Head east on I 5 (Valley Freeway)', 'Arrive at the destination']);
});
