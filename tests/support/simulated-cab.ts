import { planWithLaterTurn } from '../../electron/call/later-turn';
import { advance, viewOf } from '../../electron/call/machine';
import { parseSavedCall } from '../../electron/call/saved-call';
import { IDLE } from '../../electron/call/state';
import { closureAhead } from '../../electron/routing/blocked-ahead';
import { crossingsBlockedBy } from '../../electron/routing/trains';
import { routeOf } from '../../shared/call-view';
import { finish } from '../../shared/steps';

const START_MS = Date.parse('2026-03-14T12:00:00Z');
const TICK_MS = 250;

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A page as the reader gives it. `where` is its first place's label unless given. */
export const pageFor = (places, fields = {}, more = {}) => {
  const page = { kind: 'call', where: places[0]?.label, crossStreets: [], cautions: [], ...fields };
  return { page: { text: JSON.stringify(page), ...page }, places, doubts: [], source: 'folder', ...more };
};

/** The call's machine with a clock, a disk and a planner of its own. `trips` is what `tripsOn` gives. */
export function simulatedCab(trips, { home = null, hasRouter = false, map = {} } = {}) {
  const info = { name: 'Town', importedAt: '2020', positions: 'surveyed', bbox: trips.pack.bbox, ...map };
  const cab = {
    world: { nowMs: START_MS, map: info, home, units: 'us', hasRouter },
    state: IDLE,
    disk: null,
    /** While true, saves fail. The latest is kept for `mendDisk`, as the store keeps it. */
    isDiskDown: false,
    unsaved: null,
    /** While true, plans wait in `pending` for `answerPlan`. */
    holdsPlans: false,
    pending: [],
    plans: [],
    announced: [],
    raised: 0,

    get view() {
      return viewOf(cab.state);
    },
    get streets() {
      return routeOf(cab.state)?.streets;
    },
    get spoken() {
      return cab.announced.flatMap(({ words }) => words ?? []);
    },

    send(event) {
      const { state, effects } = advance(deepFreeze(cab.state), event, cab.world);
      cab.state = state;
      for (const effect of effects) {
        if (effect.type === 'announce') cab.announced.push(effect.announcement);
        if (effect.type === 'raise') cab.raised++;
        if (effect.type === 'save') cab.unsaved = JSON.stringify({ version: 3, ...effect.saved });
        if (effect.type === 'plan') cab.plans.push(effect.trip);
        if (effect.type === 'plan' || effect.type === 'plan-likely') cab.pending.push(effect);
      }
      if (!cab.isDiskDown) cab.mendDisk();
      while (!cab.holdsPlans && cab.pending.length > 0) cab.answerPlan();
      return cab.view;
    },
    answerPlan(index = 0) {
      const [{ type, id, key, trip }] = cab.pending.splice(index, 1);
      const { from, to, profile = 'response', blocked, trains, ...options } = trip;
      const closures = blocked.flatMap((spot) => closureAhead(trips.pack.graph, spot) ?? []);
      const { pack } = trips;
      const whole = { ...options, profile, closures, trainCrossings: crossingsBlockedBy(pack, trains) };
      const outcome = finish(
        planWithLaterTurn(pack.graph, trips.trip(from, to, whole), (each) => trips.planner.planInSteps(each)),
      );
      cab.send(
        type === 'plan' ? { type: 'planned', id, outcome } : { type: 'likely-planned', key, route: outcome.route },
      );
    },
    mendDisk() {
      [cab.disk, cab.unsaved, cab.isDiskDown] = [cab.unsaved ?? cab.disk, null, false];
    },
    page: (incoming) =>
      cab.send({ type: 'page', incoming: { ...incoming, at: new Date(cab.world.nowMs).toISOString() } }),
    /** Long waits tick only at their end. */
    wait(seconds) {
      const untilMs = cab.world.nowMs + 1000 * seconds;
      while (cab.world.nowMs < untilMs) {
        cab.world = { ...cab.world, nowMs: seconds > 200 ? untilMs : cab.world.nowMs + TICK_MS };
        cab.send({ type: 'tick' });
      }
      return cab.view;
    },
    /** One fix a second. */
    drive(fixes) {
      for (const fix of fixes) {
        cab.world = { ...cab.world, nowMs: cab.world.nowMs + 1000 };
        cab.send({ type: 'fix', fix });
      }
      return cab.view;
    },
    /** Loses all that is not on the disk. */
    restart(afterS = 0) {
      Object.assign(cab, { state: IDLE, pending: [], unsaved: null });
      cab.world = { ...cab.world, nowMs: cab.world.nowMs + 1000 * afterS };
      const saved = cab.disk && parseSavedCall(JSON.parse(cab.disk), 'active-call.json');
      return cab.send(saved ? { type: 'restored', saved } : { type: 'tick' });
    },
  };
  return cab;
}
