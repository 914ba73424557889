import type { Call } from '../../shared/call';
import { placeWords } from '../../shared/call-view';
import { clear } from './begin-and-end';
import { lastHeardAt } from './incident-log';
import { plan } from './planning';
import { asWaiting, dropOld, enqueue } from './queue';
import { fixOnMap } from './rig';
import { carriesOver, choicesOf, type MapIdentity, type SavedCall } from './saved-call';
import { ageMs, change, HOUR_MS, MINUTE_MS, NO_FIX, type CallState, type Draft } from './state';

/** An older call is most likely one that nobody ended, so it is offered and not resumed. */
const RESUMES_WITHIN_MS = 3 * HOUR_MS;
const RIG_SAVE_MS = 15_000;

/** A typed place that is being driven for practice would pass for a real call. */
const realCall = ({ call, practice }: CallState) => (practice && call?.log.length === 0 ? null : call);

function savedFrom(draft: Draft): SavedCall {
  const { state, world } = draft;
  const { waiting, messages, ended, practice } = state;
  const { name, importedAt, positions, sample } = world.map;
  const call = realCall(state);
  const fix = practice ? null : fixOnMap(draft);
  const run = call && {
    ...choicesOf(state),
    call,
    startedAt: new Date(state.takenAtMs).toISOString(),
    onScene: state.onScene && !practice,
    rig: fix
      ? { lat: fix.lat, lon: fix.lon, headingDeg: fix.facingDeg, at: new Date(fix.atMs).toISOString() }
      : undefined,
  };
  return { map: { name, importedAt, positions, sample }, run, waiting, messages, ended };
}

function savedParts(state: CallState): unknown[] {
  const call = realCall(state);
  return [
    call,
    state.waiting,
    state.messages,
    state.ended,
    ...(call ? [state.onScene, ...Object.values(choicesOf(state))] : []),
  ];
}

/** At once for any change to a call; for the rig's movement alone, now and then. */
export function saveIfDue(draft: Draft, before: CallState): void {
  const { state, world } = draft;
  const partsBefore = savedParts(before);
  const hasChanged = savedParts(state).some((part, index) => part !== partsBefore[index]);
  const sinceMs = ageMs(draft, state.savedAtMs);
  const hasMoved = state.call && state.receiver.fix !== before.receiver.fix && state.receiver.fix?.isMoving;
  if (!hasChanged && !(hasMoved && sinceMs > RIG_SAVE_MS)) return;
  state.savedAtMs = world.nowMs;
  draft.effects.push({ type: 'save', saved: savedFrom(draft) });
}

/** Drops every place that means nothing on the present map. The calls themselves wait, with their notes. */
export function carryOver(draft: Draft, from: MapIdentity): void {
  const { state, world } = draft;
  const holds = (place: Call['destination']) => carriesOver(place, from, world.map);
  const { call } = state;
  if (state.start && !holds(state.start)) state.start = null;
  if (state.leaving && !holds(state.leaving.destination)) state.leaving = null;
  if (state.undo && !holds(state.undo.call.destination)) state.undo = null;
  if (call && !holds(call.destination)) {
    clear(draft);
    if (call.log.length > 0) enqueue(draft, asWaiting(call, 'other-map'));
  } else if (call?.correction && !call.correction.places.every(holds)) {
    state.call = { ...call, correction: { ...call.correction, places: call.correction.places.filter(holds) } };
  }
  if (state.call?.declined && !state.call.declined.places.every(holds))
    state.call = { ...state.call, declined: undefined };
  if (!state.ended.every((each) => holds(each.call.destination)))
    state.ended = state.ended.filter((each) => holds(each.call.destination));
  if (state.waiting.every(({ places }) => places.every(holds))) return;
  state.waiting = state.waiting.map((each) =>
    each.places.every(holds) ? each : { ...each, places: each.places.filter(holds), reason: 'other-map' },
  );
}

function ageWords(sinceMs: number): string {
  const minutes = Math.round(sinceMs / MINUTE_MS);
  if (minutes < 0) return 'before this computer’s clock was changed';
  if (minutes < 1) return 'under a minute ago';
  return minutes < 120 ? `${minutes} min ago` : `${Math.round(minutes / 60)} hours ago`;
}

/** Where the rig was before the restart. It counts as stale, and any fix since then wins. */
function recallFix({ state }: Draft, { lat, lon, headingDeg, at }: NonNullable<NonNullable<SavedCall['run']>['rig']>) {
  const motion = { speedMps: null, headingDeg: null, isMoving: false, facingDeg: headingDeg };
  state.receiver = { ...NO_FIX, stale: true, fix: { lat, lon, ...motion, time: at, atMs: Date.parse(at) } };
  state.origin = { kind: 'stale-fix', place: { lat, lon } };
}

function resumeRun(draft: Draft, run: NonNullable<SavedCall['run']>, map: MapIdentity): void {
  const { state, world } = draft;
  const { call, startedAt, onScene, rig } = run;
  const what = `the call to ${placeWords(call.destination)}, begun ${ageWords(world.nowMs - Date.parse(startedAt))}`;
  const isOld = Math.min(ageMs(draft, startedAt), ageMs(draft, lastHeardAt(call))) > RESUMES_WITHIN_MS;
  const holds = carriesOver(call.destination, map, world.map);
  if (holds && !isOld && !state.call) {
    change(draft, { ...choicesOf(run), call, onScene, origin: null, takenAtMs: Date.parse(startedAt) });
    if (rig && !state.receiver.fix) recallFix(draft, rig);
    state.resumed = { tone: 'info', message: `Resumed ${what}.` };
    return plan(draft, 'afresh');
  }
  if (call.purpose) return;
  if (holds || call.log.length > 0) state.waiting = [...state.waiting, asWaiting(call, 'never-ended')];
  if (!holds && !isOld)
    state.resumed = { tone: 'warn', message: `Cannot resume ${what}: it was on the map ${map.name}.` };
}

/** Whatever has come in since the start is newer, and stays in front. */
export function resume(draft: Draft, { run, map, waiting, messages, ended }: SavedCall): void {
  const { state } = draft;
  state.waiting = [...state.waiting, ...waiting];
  state.messages = [...state.messages, ...messages];
  state.ended = [...state.ended, ...ended];
  if (run) resumeRun(draft, run, map);
  carryOver(draft, map);
  dropOld(draft);
}
