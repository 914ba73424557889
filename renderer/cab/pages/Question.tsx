import { BellRing, X } from 'lucide-react';
import { mayBeSameCall, type Destination, type WaitingCall } from '../../../shared/call';
import type { openQuestion } from '../../../shared/call-view';
import { clockTime } from '../../../shared/clock-time';
import type { CrewAction } from '../../../shared/contract/call';
import { doubtsToAsk } from '../../../shared/dispatch/action';
import { hasDoubt } from '../../../shared/dispatch/doubt';
import { doubtWords } from '../../../shared/dispatch/doubt-words';
import { pageHeadline } from '../../../shared/dispatch/page';
import { bearingDeg, compassName, distanceM, toLonLat } from '../../../shared/geometry';
import { displayName } from '../../../shared/labels/display-name';
import { formatDistance, type Units } from '../../../shared/units';
import { useMapInfo, useUnits } from '../../state/app';
import { act, useCall, useStart } from '../../state/call';
import { notify } from '../../state/notices';
import { Button, Card, counted, IconButton } from '../../ui';
import { placeName } from '../../ui/place-name';
import { LogSummary } from './CallLog';

type Asked = NonNullable<ReturnType<typeof openQuestion>>;

const TITLES: Record<WaitingCall['reason'], string> = {
  new: 'New call',
  moved: 'Call, with a changed address',
  'set-aside': 'Call that you left',
  'already-ended': 'Paged again: you ended this call',
  'never-ended': 'Nobody ended this call',
  'other-map': 'Call from another map',
  'not-a-call': 'Reads as a notice',
};

const READS_AS = { cancel: 'Reads as a cancellation', close: 'Reads as a closing report' };

function titleOf(question: Asked, isOnCall: boolean): string {
  if (!('reason' in question))
    return hasDoubt(question, 'in-passing', 'two-addresses') ? 'Update names another place' : 'Address changed';
  const { reason, standDown } = question;
  if (standDown && reason === 'not-a-call') return READS_AS[standDown.kind];
  if (standDown) return `${standDown.kind === 'cancel' ? 'Canceled' : 'Closing report'}: call that waited`;
  return reason === 'new' && isOnCall ? 'Another call' : TITLES[reason];
}

function doubtOf(question: Asked, units: Units): string {
  const { places, doubts, page } = question;
  const words = [...new Set(doubtsToAsk(doubts).map((doubt) => doubtWords(doubt, units)))].slice(0, 2);
  const lead = 'reason' in question && question.reason === 'not-a-call' ? ['No call here matches it'] : [];
  if (places.length === 0)
    return [...lead, page?.where ? 'Not on this map' : 'No address found in the page'].join('. ');
  return [...lead, ...words].join('. ') || (places.length > 1 ? 'Choose the place' : '');
}

async function actWithUndo(action: CrewAction, message: string, undo: CrewAction): Promise<void> {
  await act(action);
  notify({ tone: 'neutral', message, action: { label: 'Undo', run: () => void act(undo) } });
}

const dismiss = (ids: string[]) =>
  actWithUndo({ type: 'dismiss-all', ids }, `${counted(ids.length, 'page')} dismissed.`, { type: 'undismiss' });

function Choice({ id, place, number }: { id: string; place: Destination; number: number }) {
  const units = useUnits();
  const isSchematic = useMapInfo().positions === 'schematic';
  const start = useStart();
  const rig = useCall(({ fix, isFixStale }) => (isFixStale ? null : fix)) ?? start;
  const [from, to] = [rig && toLonLat(rig), toLonLat(place)];
  const away =
    from && !isSchematic && `${formatDistance(distanceM(from, to), units)} ${compassName(bearingDeg(from, to))}`;
  const town = place.town && displayName(place.town);
  const facts = [
    town,
    away,
    place.match === 'approximate' && 'approximate',
    !town && !place.doubts?.length && place.detail,
  ];
  return (
    <button
      type="button"
      className="place-choice"
      data-likely={number === 1}
      onClick={() => act({ type: 'accept', id, place })}
    >
      <span className="choice-pin">{number}</span>{' '}
      <span>
        <strong>Go to {displayName(placeName(place))}</strong> <small>{facts.filter(Boolean).join(' · ')}</small>
      </span>
    </button>
  );
}

/** With this many open at once, as after a time switched off, they can be dismissed together. */
const MANY = 3;

function Answers({ question }: { question: Asked }) {
  const call = useCall((view) => (view.call?.purpose ? null : view.call));
  const all = useCall((view) => view.waiting);
  const { id, places } = question;
  const isPlacing = useCall(({ placingId }) => placingId === id);
  const waiting = 'reason' in question ? question : undefined;
  const open = all.filter(({ deferred }) => !deferred).map((each) => each.id);
  return (
    <div className="page-prompt-answers">
      {!waiting && <Button onClick={() => act({ type: 'dismiss', id })}>Keep the first address</Button>}
      {waiting && call && <Button onClick={() => act({ type: 'defer', id })}>Stay on this call</Button>}
      {waiting && call && mayBeSameCall(call, waiting) && (
        <Button onClick={() => actWithUndo({ type: 'join', id }, 'Added to your call.', { type: 'unjoin', id })}>
          Same call
        </Button>
      )}
      <Button onClick={() => act({ type: 'place', id: isPlacing ? null : id })}>
        {isPlacing ? 'Give no place' : places.length > 0 ? 'Another place' : 'Give a place'}
      </Button>
      {waiting && open.length >= MANY && <Button onClick={() => dismiss(open)}>Dismiss all {open.length}</Button>}
    </div>
  );
}

/** A call or a correction that needs the crew's word. Each place is one touch. */
export function Question({ question }: { question: Asked }) {
  const isOnCall = useCall(({ call }) => call !== null && !call.purpose);
  const others = useCall(({ waiting }) => waiting.filter((each) => each !== question).length);
  const { id, page, places } = question;
  const isPlacing = useCall(({ placingId }) => placingId === id);
  const waiting = 'reason' in question ? question : undefined;
  const units = useUnits();
  // Only the update's own words tell a correction from a place that is merely mentioned.
  const entry = useCall(({ call }) => (waiting ? undefined : call?.log.find(({ text }) => text === page?.text)));
  const isMentioned = places.length > 0 && hasDoubt(question, 'two-addresses');
  const doubt = (isMentioned && entry?.lines.join(' · ')) || doubtOf(question, units);
  const isNoCall = waiting?.reason === 'not-a-call';
  const isWhole = doubt !== '' || !page?.where;
  return (
    <Card
      className="page-prompt"
      aria-label="New page"
      data-kind={waiting?.standDown && !isNoCall ? 'called-off' : 'call'}
    >
      <div className="page-prompt-heading" role="alert">
        <div>
          <h2>
            <BellRing size={18} aria-hidden /> {titleOf(question, isOnCall)}
          </h2>{' '}
          <span className="muted">
            {[waiting && clockTime(waiting.startedAt), others > 0 && `${others} more waiting`]
              .filter(Boolean)
              .join(' · ')}
          </span>
          {!isNoCall && (
            <p className="page-prompt-headline clamp">
              {pageHeadline(!waiting && page?.isNatureGuessed ? { ...page, nature: undefined } : page)}
            </p>
          )}
        </div>
        {waiting && <IconButton icon={X} label="Dismiss" onClick={() => dismiss([id])} />}
      </div>
      {/* The reader may have the page wrong, so its own words lead. */}
      {isNoCall && (
        <p className="page-text page-prompt-page scroll" tabIndex={0}>
          {page?.text}
        </p>
      )}
      <div className="scroll" tabIndex={0}>
        {(doubt || isPlacing) && (
          <p className="page-prompt-doubt">
            {[doubt, isPlacing && 'Type a place for it, or touch the map'].filter(Boolean).join('. ')}
          </p>
        )}
        {places.length > 0 && (
          <ul className="place-choices" aria-label="Places that fit">
            {places.map((place, index) => (
              <li key={index}>
                <Choice id={id} place={place} number={index + 1} />
              </li>
            ))}
          </ul>
        )}
        <Answers question={question} />
        {waiting && (waiting.log.length > 1 || !isNoCall) && (
          <p>
            <LogSummary log={waiting.log} />
          </p>
        )}
        {isWhole && !isNoCall && <p className="page-text muted">{page?.text}</p>}
      </div>
    </Card>
  );
}
