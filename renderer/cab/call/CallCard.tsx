import { ChevronDown, ChevronUp, MapPin, TriangleAlert, X } from 'lucide-react';
import type { Call } from '../../../shared/call';
import { doubtWords } from '../../../shared/dispatch/doubt-words';
import { displayName } from '../../../shared/labels/display-name';
import { act, endCall, useCall } from '../../state/call';
import { Badge, Button, Card, IconButton, ToolButton } from '../../ui';
import { MatchBadge } from '../../ui/MatchBadge';
import { placeName } from '../../ui/place-name';
import { showWholeCall, useCabView } from '../cab-view';
import { isOnTheRoad, useMoment } from '../moment';
import { CallLog } from '../pages/CallLog';
import { BookPage } from './BookPage';
import { headlineOf } from './headline';
import { PlaceNotes } from './PlaceNotes';
import { SinceDispatch } from './SinceDispatch';
import { Whereabouts } from './Whereabouts';
import './call-card.css';

const PURPOSES = { hospital: 'To the hospital', quarters: 'Back to quarters' };

/** Of two reports that the crew has joined, either may be the graver, so both are shown. */
function natureOf({ purpose, page, joined = [] }: Call): string {
  const natures = [page, ...joined.map((each) => each.page)].flatMap((each) => each?.nature ?? []);
  return purpose ? PURPOSES[purpose] : [...new Set(natures)].join(' / ');
}

/** Of two addresses that dispatch gave, the one that the rig is not going to. */
function OtherAddress({ declined: { id, page, places } }: { declined: NonNullable<Call['declined']> }) {
  const [place] = places;
  const take = () => act(places.length === 1 ? { type: 'accept', id, place } : { type: 'ask-again', id });
  return (
    <Button icon={MapPin} onClick={take}>
      Go to {displayName(places.length === 1 ? placeName(place) : (page.where ?? 'the other place'))} instead
    </Button>
  );
}

/** A call that was saved with no doubts has them as the words of its page. */
const cautionsOf = ({ doubts, page }: Call): string[] => [
  ...new Set(doubts?.map((doubt) => doubtWords(doubt)) ?? page?.cautions),
];

/** On the road: what and where, in one line. A touch shows the rest. */
function CallLine({ call }: { call: Call }) {
  const { address, unit } = headlineOf(call);
  const { match } = call.destination;
  return (
    <Card className="call-strip" aria-label="Call">
      <button type="button" className="flush-row" aria-expanded={false} onClick={() => showWholeCall(true)}>
        {natureOf(call) && <span className="call-nature">{natureOf(call)}</span>}{' '}
        <span className="call-address">{address}</span> {unit && <span className="call-unit">{unit}</span>}{' '}
        {match === 'approximate' ? (
          <MatchBadge match={match} />
        ) : (
          cautionsOf(call).length > 0 && (
            <Badge tone="warn" icon={TriangleAlert}>
              Check
            </Badge>
          )
        )}{' '}
        <SinceDispatch startedAt={call.startedAt} isBrief />
        <ChevronDown size={24} aria-hidden />
      </button>
      <ToolButton icon={X} onClick={endCall}>
        End call
      </ToolButton>
    </Card>
  );
}

function WholeCall({ call, canFold }: { call: Call; canFold: boolean }) {
  const { destination, asTyped, page } = call;
  const { address, unit, routedTo } = headlineOf(call);
  const nature = natureOf(call);
  return (
    <Card className="call-card" aria-label="Call">
      <div>
        <p className="call-line">
          {nature && <strong className="call-nature clamp">{nature}</strong>}{' '}
          <SinceDispatch startedAt={call.startedAt} />
        </p>
        <div className="call-line">
          <h2>{address}</h2> {unit && <strong className="call-unit">{unit}</strong>}{' '}
          {destination.match && <MatchBadge match={destination.match} />}
        </div>
      </div>
      <div className="row">
        {canFold && <IconButton icon={ChevronUp} label="Fold the call" onClick={() => showWholeCall(false)} />}
        <Button variant="danger" icon={X} onClick={endCall}>
          End call
        </Button>
      </div>
      <p className="call-line">
        {routedTo && (
          <span>
            Routed to <b>{routedTo}</b>
          </span>
        )}{' '}
        {destination.detail && <span>{destination.detail}</span>} <Whereabouts call={call} />{' '}
        {asTyped && !routedTo && asTyped.toLowerCase() !== address.toLowerCase() && (
          <span>
            {page ? 'Dispatched as' : 'Entered as'} <q>{asTyped}</q>
          </span>
        )}{' '}
        <BookPage />{' '}
        {cautionsOf(call).map((caution) => (
          <Badge key={caution} tone="warn" icon={TriangleAlert}>
            {caution}
          </Badge>
        ))}
      </p>
      <div className="call-notes">
        <CallLog />
        <PlaceNotes />
        {call.declined && <OtherAddress declined={call.declined} />}
      </div>
    </Card>
  );
}

export function CallCard() {
  const call = useCall((view) => view.call);
  const onTheRoad = isOnTheRoad(useMoment());
  const showsWholeCall = useCabView((view) => view.showsWholeCall);
  if (!call) return null;
  return onTheRoad && !showsWholeCall ? (
    <CallLine key={call.id} call={call} />
  ) : (
    <WholeCall key={call.id} call={call} canFold={onTheRoad} />
  );
}
