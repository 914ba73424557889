import type { Call, LogEntry } from '../../shared/call';
import { pageHeadline } from '../../shared/dispatch/page';
import { enqueue, unlist } from './queue';
import type { Draft } from './state';

/** Leads the lines of a cancellation or a notice that is for a joined call alone. */
export const onlyFor = (headline: string): string => `Only for ${headline || 'the other report'}`;

/** The crew says that a waiting call is the one that the rig is on. The destination stays, and no word is dropped. */
export function join(draft: Draft, id: string): void {
  const { state } = draft;
  const { call } = state;
  const other = state.waiting.find((each) => each.id === id);
  if (!other || !call || call.purpose) return;
  unlist(draft, id);
  const headline = pageHeadline(other.page);
  const entries = other.log.map((entry, index): LogEntry => {
    const lines = index === 0 && headline ? [headline, ...entry.lines] : entry.lines;
    return { ...entry, lines, joinedId: id };
  });
  const { startedAt, page, places, doubts, reason } = other;
  state.call = {
    ...call,
    log: [...call.log, ...entries].sort((a, b) => a.at.localeCompare(b.at)),
    page: call.page ?? page,
    standDown: call.standDown ?? other.standDown,
    joined: [...(call.joined ?? []), { id, startedAt, page, places, doubts, reason, headline }],
  };
}

/** The other call waits again, with its own pages and any that have come for it since. */
export function unjoin(draft: Draft, id: string): void {
  const { call } = draft.state;
  const other = call?.joined?.find((each) => each.id === id);
  if (!call || !other) return;
  const { headline, ...waiting } = other;
  const [its, own] = [true, false].map((isIts) => call.log.filter(({ joinedId }) => (joinedId === id) === isIts));
  const log = its.map((entry) => ({
    ...entry,
    lines: entry.lines.filter((line) => line !== headline && line !== onlyFor(headline)),
    joinedId: undefined,
  }));
  const isItsEnd = log.some(({ at, kind }) => at === call.standDown?.at && kind === call.standDown.kind);
  const joined = call.joined?.filter((each) => each !== other);
  const rest: Call = { ...call, log: own, joined, standDown: isItsEnd ? undefined : call.standDown };
  draft.state.call = own.length > 0 ? rest : { ...rest, page: undefined };
  const { kind, at } = log[log.length - 1] ?? {};
  const standDown = kind === 'cancel' || kind === 'close' ? { kind, at, seen: false } : undefined;
  enqueue(draft, { ...waiting, log, standDown, deferred: false });
}
