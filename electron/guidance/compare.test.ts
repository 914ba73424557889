import { expect, it } from 'vitest';
import { inventedRoute } from '../../tests/support/invented-route';
import { explainDifferences } from './compare';

const whys = (...routes) => explainDifferences(routes.map(inventedRoute), 'metric').map((each) => each.why);

it('gives each way its street, its merits and its price', () => {
  const highway = { via: '29', distanceM: 1400, durationS: 90, summary: { meanLanes: 6, preemptionSignals: 3 } };
  expect(whys(highway, { profile: 'shortest', via: 'Oak St' }, { ...highway, profile: 'fastest' })).toEqual([
    'Via Route 29: wider roads, more pre-emption signals, 400 m longer but 10 s quicker than Shortest',
    'Via Oak St: 400 m shorter but 10 s slower than Response',
    'Same way as Response',
  ]);
});

it('does not state guessed lanes as fact', () => {
  const [why] = whys({ distanceM: 1005, summary: { meanLanes: 4, guessedLanesShare: 0.9 } }, { profile: 'fastest' });
  expect(why).toBe('Probably wider roads, about as long and as quick as Fastest');
});

it('says so when all agree', () => {
  expect(whys({}, { profile: 'fastest' })).toEqual(['Every profile takes this way', 'Same way as Response']);
});
