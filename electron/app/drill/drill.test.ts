import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDir } from '../../../tests/support/scratch';
import { seededRandom } from '../../../tests/support/seeded-random';
import { startSession } from '../../../tests/support/session';
import { drawTrips } from '../../../tests/support/trips';
import { Course } from '../../coverage/drill/course';
import { pickStreet, withResult } from '../../coverage/drill/progress';
import { ProgressStore } from './progress-store';

test('a course offers the lawful streets at each junction, and times the turns as a route is timed', () => {
  const street = (name, tags = {}) => ({ highway: 'residential', name, ...tags });
  const { planner, trip, route } = drawTrips('     E----F\n     |    |\nA-G--B----C--D\n  |  |\n  H  I', {
    ways: {
      AGBCD: street('Main St'),
      BEFC: street('Loop Rd'),
      IB: street('Wrong Way', { oneway: 'yes' }),
      GH: { highway: 'service', service: 'driveway' },
    },
  });
  const course = new Course(planner.network, trip('A', 'D'));
  const play = (...picks) => {
    const turns = [];
    for (const pick of picks) turns.push(course.drive(turns).choices.find(({ words }) => words === pick).edge);
    return course.drive(turns);
  };
  expect(play().choices.map(({ words }) => words)).toEqual(['Left onto Loop Rd', 'Straight on Main St']);
  const { durationS } = route('A', 'D');
  expect(Math.abs(play('Straight on Main St', 'Straight on Main St').path.durationS - durationS)).toBeLessThan(0.6);
  expect(play('Left onto Loop Rd', 'Left onto Main St').path.durationS).toBeGreaterThan(durationS + 20);
  expect(() => course.drive([999])).toThrow(/not open/);
});

test('a missed street comes up more often, until it is got right twice', () => {
  const streets = Array.from({ length: 50 }, (_, i) => ({ name: `Road ${i}`, places: [] }));
  const random = seededRandom(1).next;
  const timesAsked = (...results) => {
    const progress = results.reduce((sofar, isRight) => withResult(sofar, 'Road 7', isRight), new Map());
    const picks = Array.from({ length: 300 }, () => pickStreet(streets, progress, undefined, random));
    return picks.filter(({ name }) => name === 'Road 7').length;
  };
  expect(timesAsked(false)).toBeGreaterThan(90);
  expect(timesAsked(false, true)).toBeGreaterThan(90);
  expect(timesAsked(false, true, true)).toBeLessThan(10);
});

test('progress of version 1 opens whole, grows, and can be reset', async () => {
  const dataDir = scratchDir();
  copyFileSync(join(import.meta.dirname, '../../../tests/fixtures/formats/drill-v1.json'), join(dataDir, 'drill.json'));
  const { call } = await startSession(dataDir);
  expect(await call('drill.standing')).toMatchObject({ asked: 5, right: 3, toPractise: ['Carrsbrook Dr'] });
  const question = await call('drill.ask');
  const { standing } = await call('drill.finish', { question, turns: [] });
  expect(standing).toMatchObject({ asked: 6, right: 3, toPractise: expect.arrayContaining([question.street]) });
  await call('drill.reset');
  expect((await ProgressStore.open(dataDir)).progress.size).toBe(0);
}, 60_000);

test('damaged progress is kept aside', async () => {
  const dataDir = scratchDir();
  writeFileSync(join(dataDir, 'drill.json'), '{"version": 1, "stre');
  const { notice } = await ProgressStore.open(dataDir);
  expect(notice).toContain(readdirSync(dataDir).find((name) => name.startsWith('drill-unreadable')));
});
