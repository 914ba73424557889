import { isSamePlace, type Call, type Destination, type WaitingCall } from '../../shared/call';
import { openQuestion } from '../../shared/call-view';
import { hasDoubt } from '../../shared/dispatch/doubt';
import { begin } from './begin-and-end';
import { lastHeardAt } from './incident-log';
import { enqueue, incidentPart, markEnded, unlist, withoutRepeats } from './queue';
import { ageMs, change, HOUR_MS, MINUTE_MS, newId, type CallState, type Draft } from './state';

type Question = Pick<WaitingCall, 'page' | 'places' | 'doubts'>;

/** A place typed later than this is more likely another call, given by radio. */
const ASKS_FOR_A_PLACE_MS = 5 * MINUTE_MS;

/** Choosing settles which place is meant, but not what else the page says against the likeliest. */
const lastingDoubts = ({ places, doubts }: Question, chosen: Destination) =>
  places.length > 0 && isSamePlace(places[0], chosen)
    ? doubts.filter(({ kind }) => kind !== 'several-places' && !hasDoubt(chosen, kind))
    : [];

/** A place that the crew found only stands in for the address that was dispatched, which stays the headline. */
function standingFor({ page, places }: Question, chosen: Destination): Destination {
  if (page?.where === undefined || places.some((place) => isSamePlace(place, chosen))) return chosen;
  return { ...chosen, match: 'approximate', doubts: [...(chosen.doubts ?? []), { kind: 'placed-by-crew' }] };
}

const callAt = (waiting: WaitingCall, chosen: Destination): Call => ({
  ...incidentPart(waiting),
  // To go to it is to say that the reader was wrong.
  standDown: waiting.standDown && waiting.reason !== 'not-a-call' ? { ...waiting.standDown, seen: true } : undefined,
  destination: standingFor(waiting, chosen),
  doubts: lastingDoubts(waiting, chosen),
  asTyped: waiting.page?.where,
});

/** The old address's apartment and cross streets do not go with the new one, but stay with it in case of a return. */
function moveCall(draft: Draft, call: Call, to: NonNullable<Call['correction']>, chosen: Destination): void {
  const { where, unit, crossStreets } = to.page;
  const page = call.page ?? { ...to.page, where: call.asTyped, unit: undefined, crossStreets: [] };
  begin(draft, {
    ...call,
    correction: undefined,
    declined: { id: newId(draft), page, places: [call.destination], doubts: call.doubts ?? [] },
    doubts: lastingDoubts(to, chosen).filter(({ kind }) => kind !== 'two-addresses'),
    page: { ...page, where, unit, crossStreets, cautions: [] },
    asTyped: where,
    destination: standingFor(to, chosen),
  });
}

/** The place may be one on offer, or one that the crew has found for the call. */
export function accept(draft: Draft, id: string, chosen: Destination): void {
  const { call, waiting } = draft.state;
  const other = [call?.correction, call?.declined].find((each) => each?.id === id);
  const taken = waiting.find((each) => each.id === id);
  if (call && other) moveCall(draft, call, other, chosen);
  else if (taken) begin(draft, callAt(taken, chosen));
}

export function setDeferred({ state }: Draft, id: string, deferred: boolean): void {
  if (state.call?.declined?.id === id && !deferred)
    state.call = { ...state.call, correction: state.call.declined, declined: undefined };
  const named = state.waiting.find((each) => each.id === id);
  if (!named) return;
  const others = state.waiting.filter((each) => each !== named);
  state.waiting = deferred
    ? state.waiting.map((each) => (each === named ? { ...each, deferred } : each))
    : [{ ...named, deferred }, ...others];
}

/** A dismissed call whose place is sure goes among the recent ones. */
export function dismiss(draft: Draft, ids: string[]): void {
  const { state } = draft;
  const { call, messages } = state;
  const isNamed = ({ id }: { id: string }) => ids.includes(id);
  if (call?.correction && isNamed(call.correction))
    state.call = { ...call, correction: undefined, declined: call.correction };
  if (messages.some(isNamed)) state.messages = messages.filter((each) => !isNamed(each));
  const dismissed = state.waiting.filter(isNamed);
  for (const waiting of dismissed) {
    const { id, places, doubts, reason } = waiting;
    const isSure = places.length > 0 && withoutRepeats(places).length === 1 && doubts.length === 0;
    if (isSure && reason !== 'not-a-call') markEnded(draft, callAt(waiting, places[0]));
    else unlist(draft, id);
  }
  if (dismissed.length > 0) state.dismissed = dismissed;
}

export function undismiss(draft: Draft): void {
  for (const waiting of [...draft.state.dismissed].reverse()) enqueue(draft, { ...waiting, deferred: false });
}

/** A typed place is for the question that has asked for one, or else for a call of late that has it among its choices. */
export function questionAnsweredBy(draft: Draft, typed: Destination): string | undefined {
  const { call, waiting, placingId } = draft.state;
  const isOwnPlace = call && !call.purpose && isSamePlace(call.destination, typed);
  const lately = waiting.filter((each) => each.reason !== 'not-a-call' && ageMs(draft, lastHeardAt(each)) < HOUR_MS);
  const offers = [openQuestion(draft.state), ...(isOwnPlace ? [] : [call?.declined, ...lately])];
  return placingId ?? offers.find((each) => each?.places.some((place) => isSamePlace(place, typed)))?.id;
}

export function askForPlace(draft: Draft, id: string | null): void {
  change(draft, { placingId: openQuestion(draft.state)?.id === id ? id : null, placingAtMs: draft.world.nowMs });
}

/**
 * A call that the map lacks asks for a place by itself, when it is new or the crew has called it up. No question asks
 * for long, or once it is out of sight.
 */
export function keepPlacing(draft: Draft, before: CallState, isCalledUp: boolean): void {
  const question = openQuestion(draft.state);
  if (question?.id === openQuestion(before)?.id) {
    if (ageMs(draft, draft.state.placingAtMs) > ASKS_FOR_A_PLACE_MS) draft.state.placingId = null;
    return;
  }
  const waiting = question && 'log' in question ? question : undefined;
  const isFresh = !waiting || isCalledUp || ageMs(draft, lastHeardAt(waiting)) < ASKS_FOR_A_PLACE_MS;
  const isCall = (question?.page?.where ?? question?.page?.nature) && waiting?.reason !== 'not-a-call';
  askForPlace(draft, question?.places.length === 0 && isFresh && isCall && !waiting?.standDown ? question.id : null);
}

export function keepGoing({ state }: Draft): void {
  const { call } = state;
  if (call?.standDown) state.call = { ...call, standDown: { ...call.standDown, seen: true } };
}
