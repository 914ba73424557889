import { expect, it } from 'vitest';
import { DEFAULT_POLICY, drawTrips } from '../../tests/support/trips';
import { setCrossingControl, SIGNAL } from '../map/controls';
import { rankGuesses } from './survey';

const street = (name, tags = {}) => ({ highway: 'residential', name, ...tags });
const signal = { highway: 'traffic_signals' };
const house = (name, number) => ({ 'addr:street': name, 'addr:housenumber': String(number) });

function surveyed(nodes = {}) {
  const town = drawTrips(
    `
    A---B---C---D
        |a  |e
        |b  |f
        |c  |g
        |d  F
        E`,
    {
      gridM: 30,
      ways: { ABCD: street('Main St', { maxspeed: '30 mph' }), BE: street('Oak St'), CF: street('Elm St') },
      nodes: { B: signal, C: signal, ...nodes },
    },
  );
  return { ...town, rank: () => rankGuesses(town.pack, town.planner.network, DEFAULT_POLICY, town.at('A')) };
}

const counts = (items) => items.map(({ name, routes }) => [name, routes]);

it('ranks whole stretches and signals by the routes to addresses', () => {
  const houses = [...'abcdefg'].map((letter, i) => [letter, house(i < 4 ? 'Oak St' : 'Elm St', i + 1)]);
  const survey = surveyed(Object.fromEntries(houses)).rank();
  expect(survey).toMatchObject({ routes: 7, destinations: 'addresses' });
  expect(counts(survey.stretches)).toEqual([
    ['Main St', 7],
    ['Oak St', 4],
    ['Elm St', 3],
  ]);
  expect(survey.stretches[0]).toMatchObject({ between: ['Elm St'], lengthM: expect.closeTo(240, 0) });
  expect(Object.keys(survey.stretches[0].guessed)).toEqual(['lanes', 'median']);
  expect(counts(survey.signals)).toEqual([
    ['Main St & Oak St', 7],
    ['Main St & Elm St', 3],
  ]);
});

it('counts streets where there are no addresses, and drops a signal once the department has spoken', () => {
  const town = surveyed();
  expect(town.rank()).toMatchObject({ routes: 5, destinations: 'streets', signals: [{ routes: 4 }, { routes: 2 }] });
  const { graph } = town.pack;
  setCrossingControl(graph, graph.nodeControl.indexOf(SIGNAL), SIGNAL, 'overlay');
  expect(town.rank().signals).toHaveLength(1);
});
