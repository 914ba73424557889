import type { Call, Incident, Message, WaitingCall } from '../../shared/call';
import type { Announcement } from '../../shared/call-view';
import { actionFor } from '../../shared/dispatch/action';
import { hasDoubt } from '../../shared/dispatch/doubt';
import { startsNothing, type IncomingPage, type PageReading } from '../../shared/dispatch/page';
import { begin } from './begin-and-end';
import { entryFor, firstEntry, mergePages, plain, withPage } from './incident-log';
import { onlyFor } from './joined-calls';
import { callWords, newsWords } from './page-speech';
import { asWaiting, enqueue, incidentPart, withoutRepeats } from './queue';
import { incidentOf, isPlainlyNotAbout, joinedFor, namesPlace, otherPlaceIn, placesOf } from './same-incident';
import { announce, newId, nowIso, type Draft } from './state';

const MAX_MESSAGES = 20;
const READS_AS = { cancel: 'a cancellation', close: 'a closing report', notice: 'a notice' };

function alert(draft: Draft, tone: Announcement['tone'], words: string): void {
  announce(draft, { tone, words, interrupts: tone !== 'update' });
  draft.effects.push({ type: 'raise' });
}

const messageKind = ({ page: { kind } }: IncomingPage) => (kind === 'cancel' || kind === 'close' ? kind : 'notice');

/**
 * Every page ends up in a call's log or among the messages. None changes where the rig is going while it has a call.
 * The reader may be wrong about a page's kind, so one that names a place of no known call is always put to the crew.
 */
export function receivePage(draft: Draft, incoming: IncomingPage): void {
  const { call, waiting, ended } = draft.state;
  if (incoming.fault !== undefined) return post(draft, incoming, 'unknown');
  const own = call && !call.purpose ? [call] : [];
  const known = incidentOf(
    incoming,
    [...own, ...waiting],
    ended.map((each) => each.call),
  );
  if (known && 'places' in known) return updateWaiting(draft, known, incoming);
  if (known) return known === call ? updateCall(draft, call, incoming) : updateEnded(draft, known, incoming);
  // More word of a call that was dismissed brings it back, with its address.
  const dismissed = draft.state.dismissed.find(
    (each) => !startsNothing(incoming) && incidentOf(incoming, [each], []) && !namesPlace(incoming),
  );
  if (dismissed) {
    enqueue(draft, { ...withNews(draft, dismissed, incoming), deferred: false });
    return alert(draft, 'update', 'Update to a call that you dismissed. Check the screen.');
  }
  const isOthers = own.every((each) => isPlainlyNotAbout(each, incoming));
  if (!startsNothing(incoming) || (isOthers && namesPlace(incoming))) open(draft, incoming);
  else post(draft, incoming, isOthers ? 'other-call' : 'unknown');
}

/** A rig on its way home, or on a practice drive, is free for a call. */
const isFree = ({ state: { call, practice } }: Draft) =>
  !call || call.purpose === 'quarters' || (practice !== null && call.log.length === 0);

function routeUntouched(draft: Draft, incident: Incident, incoming: IncomingPage): boolean {
  if (!isFree(draft) || actionFor(incoming) !== 'route') return false;
  begin(draft, { ...incident, destination: incoming.places[0], asTyped: incoming.page.where });
  alert(draft, 'call', callWords(incoming));
  return true;
}

function alertToQuestion(draft: Draft, incoming: IncomingPage): void {
  const words = callWords(incoming);
  if (startsNothing(incoming))
    alert(draft, 'call', `This reads as ${READS_AS[messageKind(incoming)]}. ${words} Check the screen.`);
  else alert(draft, 'call', isFree(draft) ? `${words} Check the screen.` : `Another call. ${words}`);
}

function open(draft: Draft, incoming: IncomingPage): void {
  const { page, places, doubts } = incoming;
  const at = nowIso(draft);
  const incident: Incident = { id: newId(draft), startedAt: at, page, log: [firstEntry(incoming, at)] };
  if (routeUntouched(draft, incident, incoming)) return;
  const standDown = page.kind === 'cancel' || page.kind === 'close' ? { kind: page.kind, at, seen: false } : undefined;
  const reason = startsNothing(incoming) ? 'not-a-call' : 'new';
  enqueue(draft, { ...incident, standDown, places, doubts, reason, deferred: false });
  alertToQuestion(draft, incoming);
}

const isRepeat = ({ log }: Incident, { page }: IncomingPage) => log.at(-1)?.text === page.text;
const isOnlyMentioned = (other: Pick<PageReading, 'doubts'>) => hasDoubt(other, 'in-passing', 'two-addresses');

/** Logs a page, and gives the other place that it newly names. A narrative that is sent again names none anew. */
function logged<Known extends Call | WaitingCall>(draft: Draft, before: Known, incoming: IncomingPage) {
  const { page } = incoming;
  // The crew has moved the call on the word of a note, and dispatch's own address field has never changed.
  const isUnchanged =
    'declined' in before &&
    [before.declined?.page.where, before.log.at(0)?.where].every(
      (where) => where && plain(where) === plain(page.where),
    ) &&
    before.log.every(({ kind }) => kind !== 'correction') &&
    !hasDoubt(incoming, 'two-addresses');
  const other = isUnchanged ? undefined : otherPlaceIn(incoming, before);
  const movedTo = other && !isOnlyMentioned(other) ? (page.where ?? 'another place') : undefined;
  const joined = joinedFor(before, incoming);
  const entry = entryFor({ ...before, page: joined?.page ?? before.page }, incoming, nowIso(draft), movedTo);
  // Dispatch cancels the second report of a fire as a duplicate, and the fire goes on.
  const isOnlyIts = joined && before.log.some(({ joinedId }) => !joinedId);
  const whose = isOnlyIts && startsNothing(incoming) ? [onlyFor(joined.headline)] : [];
  const its = { ...entry, lines: [...whose, ...entry.lines], joinedId: joined?.id };
  // A place that is only mentioned is not the card's.
  const unplaced =
    isUnchanged || (other && isOnlyMentioned(other)) ? { where: undefined, unit: undefined, crossStreets: [] } : {};
  const known = isOnlyIts ? { ...before, log: [...before.log, its] } : withPage(before, { ...page, ...unplaced }, its);
  const second = other?.doubts.find(({ kind }) => kind === 'two-addresses')?.about;
  const names = [page.where, second].flatMap((name) => plain(name) || []);
  const [lastPage, news] = [plain(before.log.at(-1)?.text), plain(entry.lines.join(' '))];
  const isOld = names.every((name) => lastPage.includes(name) && !news.includes(name));
  return { known, other: other && isOnlyMentioned(other) && isOld ? undefined : other };
}

function askAbout(draft: Draft, call: Call, other: PageReading): void {
  const { page, places, doubts } = other;
  draft.state.call = { ...call, declined: undefined, correction: { id: newId(draft), page, places, doubts } };
  if (isOnlyMentioned(other)) alert(draft, 'update', `${newsWords(call)} Check the screen.`);
  else alert(draft, 'call', `Address changed. ${callWords(other)} Check the screen.`);
}

function updateCall(draft: Draft, before: Call, incoming: IncomingPage): void {
  const { kind } = incoming.page;
  if (isRepeat(before, incoming)) {
    const other = before.correction ? undefined : otherPlaceIn(incoming, before);
    // Dispatch insists on an address that the crew has turned down.
    const isDeclined = other && plain(other.page.where) === plain(before.declined?.page.where);
    return isDeclined ? askAbout(draft, before, other) : void draft.effects.push({ type: 'raise' });
  }
  const { known, other } = logged(draft, before, incoming);
  const call = { ...known, asTyped: known.page?.where ?? known.asTyped };
  const isAsked = other && call.correction && plain(other.page.where) === plain(call.correction.page.where);
  if (other && !isAsked) return askAbout(draft, call, other);
  // Dispatch has gone back to the address that the rig is driving to.
  const isBack = !other && !startsNothing(incoming) && namesPlace(incoming) && !otherPlaceIn(incoming, before);
  draft.state.call =
    isBack && call.correction && !isOnlyMentioned(call.correction) ? { ...call, correction: undefined } : call;
  const hint = incoming.doubts.find(({ suggests }) => suggests === 'cancel')?.about;
  const isHinted = hint !== undefined && plain(call.log.at(-1)?.lines.join(' ')).includes(plain(hint));
  if (startsNothing(incoming) && call.standDown === before.standDown && kind !== 'close')
    alert(draft, 'update', newsWords(call));
  else if (kind === 'cancel') alert(draft, 'cancel', newsWords(call, 'Canceled by dispatch'));
  else if (isHinted) post(draft, { ...incoming, page: { ...incoming.page, kind: 'cancel' } }, 'unknown');
  else alert(draft, 'update', kind === 'close' ? 'A closing report has come for this call.' : newsWords(call));
}

/** A changed address leads the choices, and the earlier one stays among them. */
function withNews(draft: Draft, before: WaitingCall, incoming: IncomingPage): WaitingCall {
  if (isRepeat(before, incoming)) return before;
  const { known, other } = logged(draft, before, incoming);
  if (!other) return known;
  const { page, places, doubts } = other;
  if (isOnlyMentioned(other) && before.places.length > 0)
    return { ...known, places: withoutRepeats([...before.places, ...places]), deferred: false };
  const choices = places.length > 0 ? withoutRepeats([...places, ...before.places]) : [];
  return { ...known, page: mergePages(known.page, page), places: choices, doubts, reason: 'moved', deferred: false };
}

function updateWaiting(draft: Draft, before: WaitingCall, incoming: IncomingPage): void {
  const { state } = draft;
  const { page, places, doubts, follows } = incoming;
  const isCall = !startsNothing(incoming);
  if (isCall && follows !== undefined && page.text.startsWith(follows) && before.log.length === 1) {
    // The file was read half-written, so the whole page takes the place of its start.
    const log = [firstEntry(incoming, before.log[0].at)];
    const incident = { ...incidentPart(before), page, log, standDown: undefined };
    if (!hasDoubt(before, 'missed', 'late') && !before.deferred && routeUntouched(draft, incident, incoming)) return;
    enqueue(draft, { ...incident, places, doubts, reason: 'new', deferred: false });
    return alertToQuestion(draft, incoming);
  }
  const known = withNews(draft, before, incoming);
  // The map has been changed since the first page.
  const after = isCall && known.places.length === 0 && places.length > 0 ? { ...known, places, doubts } : known;
  const isCallNow = isCall && before.reason === 'not-a-call';
  // To a rig with nothing else to do, more word of a call is a reason to ask again.
  const deferred = after.deferred && !isCallNow && (state.call !== null || !isCall);
  const reason = isCallNow ? 'new' : after.reason;
  state.waiting = state.waiting.map((each) => (each === before ? { ...after, reason, deferred } : each));
  if (isCallNow) alertToQuestion(draft, incoming);
  else if (after === before) draft.effects.push({ type: 'raise' });
  else alert(draft, 'update', page.kind === 'cancel' ? 'A waiting call is canceled.' : 'Update to a waiting call.');
}

/** A call that the crew has ended comes back only by a touch. */
function updateEnded(draft: Draft, before: Call, incoming: IncomingPage): void {
  const { state } = draft;
  if (startsNothing(incoming)) {
    const call = isRepeat(before, incoming) ? before : logged(draft, before, incoming).known;
    state.ended = state.ended.map((each) => (each.call === before ? { ...each, call } : each));
    state.dismissed = state.dismissed.map((each) => (each.id === call.id ? { ...each, ...incidentPart(call) } : each));
    draft.effects.push({ type: 'remember', call });
    return post(draft, incoming, 'ended-call');
  }
  const waiting = { ...asWaiting(before, 'already-ended'), places: placesOf(before), deferred: false };
  const again = withNews(draft, waiting, incoming);
  enqueue(draft, incoming.page.kind === 'update' ? again : { ...again, standDown: undefined });
  const tone = incoming.page.kind === 'update' ? 'update' : 'call';
  alert(draft, tone, `Paged again. ${callWords(incoming)} Check the screen.`);
}

function post(draft: Draft, incoming: IncomingPage, about: Message['about']): void {
  const { state } = draft;
  const { page, fault } = incoming;
  const kind = fault === undefined ? messageKind(incoming) : 'unreadable';
  const message: Message = { id: newId(draft), at: nowIso(draft), kind, about, text: fault ?? page.text };
  state.messages = [message, ...state.messages.filter(({ text }) => text !== message.text)].slice(0, MAX_MESSAGES);
  const mayBeOurs = about === 'unknown' && state.call !== null && !state.call.purpose;
  // What cannot be read may be a call, unless it is long past.
  if (kind === 'unreadable' && hasDoubt(incoming, 'late')) announce(draft, { tone: 'update' });
  else if (kind === 'unreadable') alert(draft, 'call', 'A page could not be read. Check with dispatch.');
  else if (mayBeOurs && kind === 'cancel')
    alert(draft, 'cancel', 'A cancellation that may be for this call. Check with dispatch.');
  else if (mayBeOurs && namesPlace(incoming)) alert(draft, 'update', 'A page for this address. Check the screen.');
  else announce(draft, { tone: 'update' });
}
