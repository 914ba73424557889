import type { HandlersOf } from '../../../shared/contract/define';
import type { drillRequests } from '../../../shared/contract/drill';
import type { Question, Standing } from '../../../shared/drill/question';
import { TurnoutError } from '../../../shared/errors';
import { streetKey } from '../../../shared/street-names';
import { Course } from '../../coverage/drill/course';
import type { DrillDistrict } from '../../coverage/drill/district';
import { isGoodTime, locate } from '../../coverage/drill/marking';
import { needsPractice, pickStreet, withResult } from '../../coverage/drill/progress';
import { describePath } from '../../guidance/describe-path';
import type { Path } from '../../routing/path';
import { policyFor } from '../routes';
import type { Session } from '../session';
import { ProgressStore } from './progress-store';

export function drillHandlers(session: Session): HandlersOf<typeof drillRequests> {
  let opened: Promise<ProgressStore> | undefined;
  let latest: { key: string; district: Promise<DrillDistrict> } | undefined;
  let lastStreet: string | undefined;
  const store = () => (opened ??= ProgressStore.open(session.dataDir));
  session.onDispose(async () => (await opened)?.flush());

  function home() {
    const { homeStation } = session.settings;
    if (!homeStation) throw new TurnoutError('not-found', 'Choose a home station first: each drill starts there.');
    return homeStation;
  }

  function district(): Promise<DrillDistrict> {
    const input = { pack: session.map.pack, policy: policyFor(session), home: home() };
    const key = JSON.stringify([session.map.info.id, input.home, { ...input.policy, at: undefined }]);
    if (latest?.key === key) return latest.district;
    const found = session.jobs.run('drillDistrict', input, { title: 'Finding the streets of the district' });
    latest = { key, district: found };
    found.catch(() => {
      if (latest?.district === found) latest = undefined;
    });
    return found;
  }

  async function standing(): Promise<Standing> {
    const [{ name, bbox, streets }, { progress, notice }] = await Promise.all([district(), store()]);
    const records = streets.flatMap((street) => progress.get(streetKey(street.name)) ?? []);
    return {
      district: name,
      bbox,
      streetCount: streets.length,
      asked: records.reduce((sum, { asked }) => sum + asked, 0),
      right: records.reduce((sum, { asked, missed }) => sum + asked - missed, 0),
      toPractise: records.filter(needsPractice).map(({ street }) => street),
      notice,
    };
  }

  const courseFor = ({ from, to }: Question) =>
    new Course(session.map.planner.network, { ...policyFor(session), from, to });
  const describe = (path: Path) => describePath(session.map.pack, path, session.settings.units);

  return {
    'drill.standing': standing,
    'drill.ask': async () => {
      const [{ streets }, { progress }] = await Promise.all([district(), store()]);
      if (streets.length === 0)
        throw new TurnoutError('not-found', 'This district has no address or intersection that the rig can reach.');
      const { name, places } = pickStreet(streets, progress, lastStreet, Math.random);
      lastStreet = name;
      return { street: name, from: home(), to: places[Math.floor(Math.random() * places.length)] };
    },
    'drill.locate': ({ question, touch }) => locate(question, touch),
    'drill.drive': ({ question, turns }) => {
      const { line, at, arrived, choices } = courseFor(question).drive(turns);
      return { line, at, arrived, choices };
    },
    'drill.finish': async ({ question, touch, turns }) => {
      const course = courseFor(question);
      const { path } = course.drive(turns);
      const located = locate(question, touch);
      const isGoodRoute = path !== undefined && isGoodTime(path.durationS, course.recommended.durationS);
      const routes = { recommended: describe(course.recommended), theirs: path && describe(path) };
      const stored = await store();
      await stored.save(withResult(stored.progress, question.street, located.isRight && isGoodRoute));
      return { located, isGoodRoute, ...routes, standing: await standing() };
    },
    'drill.reset': async () => {
      await (await store()).save(new Map());
      return standing();
    },
  };
}
