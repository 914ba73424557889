import { IDLE_VIEW, routeOf, type CallView } from '../../shared/call-view';
import type { Fix } from '../../shared/gps/fix';
import {
  accept,
  askForPlace,
  dismiss,
  keepGoing,
  keepPlacing,
  questionAnsweredBy,
  setDeferred,
  undismiss,
} from './answers';
import { end, endPractice, endTripHome, goTo, leaveFor, reopen, undo } from './begin-and-end';
import { beginRoute, bridgeGap, follow, repeatTurn, stepTurn } from './guidance';
import { join, unjoin } from './joined-calls';
import { nextCrossing, reportBlocked, reportTrain } from './obstructions';
import { receivePage } from './pages';
import { plan, planLikely } from './planning';
import { drivePractice, setPractice } from './practice';
import { dropOld } from './queue';
import { carryOver, resume, saveIfDue } from './resume';
import { currentOrigin, freshFix, isOverdue, isParked, withFix } from './rig';
import { change, NO_FIX, phaseOf, type CallEvent, type CallState, type Draft, type Effect, type World } from './state';

type EventOf<Type> = Extract<CallEvent, { type: Type }>;

function receiveFix(draft: Draft, read: Fix): void {
  const { state, world } = draft;
  state.receiver = withFix(state.receiver, read, world.nowMs);
  // A rig that really moves needs its real position.
  if (state.receiver.fix?.isMoving) setPractice(draft, null);
  const fix = state.practice ? null : freshFix(draft);
  if (fix) follow(draft, fix);
}

function passTime(draft: Draft): void {
  const { state } = draft;
  if (!state.receiver.stale && isOverdue(draft) && !isParked(draft))
    state.receiver = { ...state.receiver, stale: true };
  bridgeGap(draft);
  drivePractice(draft);
  dropOld(draft);
}

function takePlan(draft: Draft, { id, outcome, error }: EventOf<'planned'>): void {
  const { planning, outcome: before, toNearest } = draft.state;
  if (planning?.id !== id) return;
  const hadRoute = routeOf(draft.state) !== undefined;
  change(draft, {
    planning: null,
    outcome: outcome ?? null,
    error: error ?? null,
    toNearest: toNearest && !outcome?.found,
  });
  const isReroute = planning.isReroute || (hadRoute && !routeOf(draft.state));
  beginRoute(draft, planning.origin, isReroute ? 'reroute' : before ? 'other' : 'first');
}

function replanWith(draft: Draft, fields: Partial<CallState>): void {
  change(draft, fields);
  plan(draft, 'refresh');
}

const HANDLERS: { [Type in CallEvent['type']]: (draft: Draft, event: EventOf<Type>) => void } = {
  restored: (draft, { saved }) => resume(draft, saved),
  page: (draft, { incoming }) => receivePage(draft, incoming),
  fix: (draft, { fix }) => receiveFix(draft, fix),
  receiver(draft, { state: status }) {
    const { receiver, progress, practice } = draft.state;
    if (status !== 'good') change(draft, { receiver: { ...receiver, isDown: true } });
    // A log's last position must not pass for that of the receiver that takes its place.
    if (status === 'replaced') change(draft, { receiver: NO_FIX, progress: practice ? progress : null });
  },
  tick: passTime,
  planned: takePlan,
  'likely-planned'({ state }, { key, route }) {
    if (key === state.likelyKey) state.likelyRoute = route ?? null;
  },
  'map-changed'(draft, { before }) {
    carryOver(draft, before);
    replanWith(draft, { likelyKey: '' });
  },

  go(draft, { destination, asTyped }) {
    const id = questionAnsweredBy(draft, destination);
    if (id) accept(draft, id, destination);
    else goTo(draft, destination, asTyped);
  },
  reopen: (draft, { call }) => reopen(draft, call),
  'forget-ended': (draft) => change(draft, { ended: [], messages: [], leaving: null, undo: null, dismissed: [] }),
  end,
  'to-quarters'(draft) {
    const { home } = draft.world;
    if (home) leaveFor(draft, 'quarters', { ...home, label: home.label ?? 'Quarters', detail: 'Back to quarters' });
  },
  'to-hospital': (draft, { hospital }) => leaveFor(draft, 'hospital', { ...hospital, kind: 'hospital' }),
  undo,
  stay: (draft) => change(draft, { leaving: null }),

  accept: (draft, { id, place }) => accept(draft, id, place),
  defer: (draft, { id }) => setDeferred(draft, id, true),
  'ask-again': (draft, { id }) => setDeferred(draft, id, false),
  dismiss: (draft, { id }) => dismiss(draft, [id]),
  'dismiss-all': (draft, { ids }) => dismiss(draft, ids),
  undismiss,
  join: (draft, { id }) => join(draft, id),
  unjoin: (draft, { id }) => unjoin(draft, id),
  place: (draft, { id }) => askForPlace(draft, id),
  'keep-going': keepGoing,

  'set-start'(draft, { start, headingDeg }) {
    endPractice(draft);
    change(draft, { start, headingDeg, origin: null, progress: null, underway: false, onScene: false, likelyKey: '' });
    plan(draft, 'afresh');
  },
  'set-responding': (draft, { responding }) => replanWith(draft, { responding }),
  'set-profile': (draft, { profile }) => replanWith(draft, { profile }),
  'take-route'(draft, { route }) {
    if (!draft.state.call) return;
    const origin = currentOrigin(draft);
    const outcome = { found: true as const, route };
    change(draft, { planning: null, profile: route.profile, outcome, error: null, toNearest: false });
    beginRoute(draft, origin, 'other');
  },
  'take-nearest'(draft) {
    if (draft.state.outcome?.found !== false) return;
    draft.state.toNearest = true;
    beginRoute(draft, draft.state.origin, 'first');
  },
  blocked: (draft, { spot }) => reportBlocked(draft, spot),
  train: (draft, { isThere }) => reportTrain(draft, isThere),
  unblock: (draft) => replanWith(draft, { blocked: draft.state.blocked.slice(0, -1) }),

  step: (draft, { by }) => stepTurn(draft, by),
  repeat: repeatTurn,
  practice: (draft, { pace }) => setPractice(draft, pace),
};

/** The call's one owner. It reads no clock, map or disk, and leaves the state that it is given as it was. */
export function advance(before: CallState, event: CallEvent, world: World): { state: CallState; effects: Effect[] } {
  const draft: Draft = { state: { ...before }, world, effects: [] };
  const { state, effects } = draft;
  (HANDLERS[event.type] as (draft: Draft, event: CallEvent) => void)(draft, event);
  endTripHome(draft);
  keepPlacing(draft, before, event.type === 'ask-again');
  if (!state.call) {
    const origin = currentOrigin(draft);
    if (JSON.stringify(origin) !== JSON.stringify(state.origin)) state.origin = origin;
  }
  if (before.call && state.call?.id !== before.call.id) state.resumed = null;
  if (state.call && state.call !== before.call && !state.call.purpose)
    effects.push({ type: 'remember', call: state.call });
  state.crossingAhead = nextCrossing(state);
  planLikely(draft);
  saveIfDue(draft, before);
  return { state, effects };
}

export function viewOf(state: CallState): CallView {
  const { practice, receiver } = state;
  const whole: CallView = {
    ...state,
    phase: phaseOf(state),
    undoable: state.undo?.what ?? null,
    fix: practice ? practice.fix : receiver.fix,
    isFixStale: !practice && receiver.stale,
    practicePace: practice?.pace ?? null,
  };
  const shown = Object.entries(whole).filter(([name]) => name in IDLE_VIEW);
  return { ...IDLE_VIEW, ...Object.fromEntries(shown) };
}
