import { isSamePlace, type Call, type Destination, type Incident, type WaitingCall } from '../../shared/call';
import { lastHeardAt } from './incident-log';
import { placesOf } from './same-incident';
import { HOUR_MS, nowIso, type Draft } from './state';

/** Nothing is kept longer after the last word of it, but for the rig's own call. */
const KEPT_MS = 24 * HOUR_MS;
const MAX_WAITING = 200;
const MAX_ENDED = 20;

export const withoutRepeats = (places: Destination[]): Destination[] =>
  places.filter((place, index) => places.findIndex((other) => isSamePlace(place, other)) === index);

export const incidentPart = ({ id, startedAt, page, log, standDown, joined }: Incident): Incident => ({
  id,
  startedAt,
  page,
  log,
  standDown,
  joined,
});

export function asWaiting(call: Call, reason: WaitingCall['reason']): WaitingCall {
  const doubts = call.correction?.doubts ?? call.doubts ?? [];
  return { ...incidentPart(call), places: placesOf(call), doubts, reason, deferred: reason === 'set-aside' };
}

/** An incident is in one place only: driven to, waiting, or ended. */
export function unlist({ state }: Draft, id: string): void {
  if (state.waiting.some((each) => each.id === id)) state.waiting = state.waiting.filter((each) => each.id !== id);
  if (state.ended.some(({ call }) => call.id === id)) state.ended = state.ended.filter(({ call }) => call.id !== id);
  if (state.undo?.call.id === id) state.undo = null;
  state.dismissed = state.dismissed.filter((each) => each.id !== id);
}

export function enqueue(draft: Draft, waiting: WaitingCall): void {
  unlist(draft, waiting.id);
  draft.state.waiting = [waiting, ...draft.state.waiting].slice(0, MAX_WAITING);
}

export function markEnded(draft: Draft, call: Call): void {
  if (call.purpose) return;
  unlist(draft, call.id);
  draft.state.ended = [{ call, at: nowIso(draft) }, ...draft.state.ended].slice(0, MAX_ENDED);
  draft.effects.push({ type: 'remember', call });
}

/** What seems to lie in the future is kept: the clock has been set back, perhaps by a flat battery. */
export function dropOld(draft: Draft): void {
  const { state } = draft;
  const kept = <Item>(items: Item[], timeOf: (item: Item) => string) => {
    const fresh = items.filter((item) => draft.world.nowMs - Date.parse(timeOf(item)) < KEPT_MS);
    return fresh.length < items.length ? fresh : items;
  };
  state.waiting = kept(state.waiting, lastHeardAt);
  state.messages = kept(state.messages, ({ at }) => at);
  state.ended = kept(state.ended, ({ at }) => at);
}
