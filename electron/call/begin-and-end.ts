import { isSamePlace, type Call, type Destination, type WaitingCall } from '../../shared/call';
import { hasDoubt } from '../../shared/dispatch/doubt';
import { plan } from './planning';
import { asWaiting, enqueue, markEnded, unlist } from './queue';
import { freshFix } from './rig';
import { choicesOf, type Choices } from './saved-call';
import {
  ageMs,
  announce,
  change,
  HOUR_MS,
  MINUTE_MS,
  newId,
  nowIso,
  phaseOf,
  type CallState,
  type Draft,
} from './state';

/** A call taken longer ago than this is one that nobody ended, and says nothing of the next. */
const STILL_OPEN_MS = HOUR_MS;
/** After this, the last turn that the crew stepped to is no guide to where the rig is. */
const STEP_HOLDS_MS = 10 * MINUTE_MS;

const USUAL_CHOICES = { setOffFrom: undefined, responding: true, profile: null, toNearest: false };

/** Ends a practice drive, so that nothing real starts from a simulated place. */
export function endPractice(draft: Draft): void {
  if (draft.state.practice)
    change(draft, { practice: null, progress: null, origin: null, underway: false, onScene: false });
}

const isRecent = (draft: Draft) => ageMs(draft, draft.state.takenAtMs) < STILL_OPEN_MS;

/** A paged call that the rig turns away from has not been dealt with, so it waits. */
function leave(draft: Draft, call: Call): void {
  const isOpen = isRecent(draft) && call.log.length > 0 && phaseOf(draft.state) === 'responding' && !call.standDown;
  if (isOpen) enqueue(draft, asWaiting(call, 'set-aside'));
  else markEnded(draft, call);
}

/** The only way in which the destination changes. */
export function begin(draft: Draft, call: Call, choices: Partial<Choices> = {}): void {
  const { state } = draft;
  const before = state.call;
  const keepsRun =
    before &&
    !state.practice &&
    isRecent(draft) &&
    (before.id === call.id || isSamePlace(before.destination, call.destination));
  endPractice(draft);
  // Between calls the origin is only a forecast, and a rig on scene is on no route.
  if (!before) state.origin = null;
  if (state.onScene) state.progress = null;
  if (ageMs(draft, state.steppedAtMs) > STEP_HOLDS_MS) {
    if (state.progress?.basis === 'stepped') state.progress = null;
    if (state.origin?.kind === 'stepped') state.origin = null;
  }
  if (before && before.id !== call.id) leave(draft, before);
  unlist(draft, call.id);
  // Old pages, and those that read as no call, must not cover the turns.
  const canWait = (each: WaitingCall) =>
    !each.deferred && (each.reason === 'not-a-call' || hasDoubt(each, 'missed', 'late'));
  if (state.waiting.some(canWait))
    state.waiting = state.waiting.map((each) => (canWait(each) ? { ...each, deferred: true } : each));
  change(draft, { ...USUAL_CHOICES, ...(keepsRun ? {} : { blocked: [], train: null, origin: null }), ...choices });
  change(draft, { call, takenAtMs: draft.world.nowMs, leaving: null, undo: null, onScene: false, underway: false });
  plan(draft, 'afresh');
}

const newCall = (draft: Draft, fields: Pick<Call, 'destination' | 'asTyped' | 'purpose'>): Call => ({
  id: newId(draft),
  startedAt: nowIso(draft),
  log: [],
  ...fields,
});

export function goTo(draft: Draft, destination: Destination, asTyped?: string): void {
  const { call } = draft.state;
  const isOwnPlace = call && !call.purpose && isSamePlace(call.destination, destination);
  const isPaged = isOwnPlace && call.log.length > 0;
  begin(draft, isPaged ? { ...call, destination } : newCall(draft, { destination, asTyped }));
}

/** Takes up a recent call. One of long ago is a new run to the same place. */
export function reopen(draft: Draft, listed: Call): void {
  const { call: active, waiting, ended } = draft.state;
  if (active?.id === listed.id) return;
  const latest = waiting.find(({ id }) => id === listed.id) ?? ended.find(({ call }) => call.id === listed.id)?.call;
  const { page, log, standDown, joined } = latest ?? listed;
  const startedAt = ageMs(draft, listed.startedAt) < HOUR_MS ? listed.startedAt : nowIso(draft);
  begin(draft, { ...listed, page, log, joined, startedAt, standDown: standDown && { ...standDown, seen: true } });
}

const undoOf = (state: CallState, what: 'end' | 'quarters' | 'hospital') =>
  state.call && { what, call: state.call, choices: choicesOf(state), onScene: state.onScene && !state.practice };

/** Leaves the rig with no call. The next starts from the rig or the home station again, if either is known. */
export function clear(draft: Draft): void {
  const { state, world } = draft;
  endPractice(draft);
  const start = world.home || freshFix(draft) ? null : state.start;
  change(draft, { ...USUAL_CHOICES, call: null, start, headingDeg: undefined, origin: null, blocked: [], train: null });
  change(draft, { progress: null, onScene: false, underway: false, undo: null, leaving: null });
  plan(draft, 'afresh');
}

function askAgain({ state }: Draft): void {
  if (state.waiting.length > 0) state.waiting = state.waiting.map((each) => ({ ...each, deferred: false }));
}

export function end(draft: Draft): void {
  const { call } = draft.state;
  if (!call) return;
  const undo = undoOf(draft.state, 'end');
  markEnded(draft, call);
  clear(draft);
  askAgain(draft);
  change(draft, { undo, leaving: call.purpose === 'quarters' ? null : call });
  announce(draft, { interrupts: true });
}

/** Ends the call, if the crew has not, and drives away from it. */
export function leaveFor(draft: Draft, purpose: 'hospital' | 'quarters', destination: Destination): void {
  const { state } = draft;
  const scene = state.call ?? state.leaving;
  const earlier = state.undo && { ...state.undo, what: purpose };
  const undo = undoOf(state, purpose) ?? earlier;
  if (state.call) markEnded(draft, state.call);
  const choices = {
    start: null,
    headingDeg: undefined,
    setOffFrom: scene?.destination,
    responding: purpose === 'hospital',
  };
  // Already ended, so `begin` must not set it aside.
  if (state.call) state.call = { ...state.call, purpose };
  begin(draft, newCall(draft, { destination, purpose }), choices);
  if (purpose === 'quarters') askAgain(draft);
  state.undo = undo;
}

/** Brings back the call as it is now, with any page that has come since. */
export function undo(draft: Draft): void {
  const { state } = draft;
  if (!state.undo) return;
  const { call, choices, onScene } = state.undo;
  begin(draft, state.ended.find((each) => each.call.id === call.id)?.call ?? call, choices);
  state.onScene = onScene;
}

/** A trip home is no call, so it ends by itself: at the station, or, with nothing to tell that by, in time. */
export function endTripHome(draft: Draft): void {
  const { state } = draft;
  if (phaseOf(state) !== 'returning' || state.practice) return;
  const fix = freshFix(draft);
  const isBack = state.underway && state.onScene && !fix?.isMoving;
  if (isBack || (!fix && ageMs(draft, state.takenAtMs) > 2 * HOUR_MS)) clear(draft);
}
