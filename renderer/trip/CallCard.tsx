import { MapPin, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { PageNotes } from '../dispatch/PageNotes';
import { Whereabouts } from '../dispatch/Whereabouts';
import { MatchBadge } from '../search/MatchBadge';
import { notify } from '../state/notices';
import { clear, replan, useTrip } from '../state/trip';
import { Badge, Button, Card } from '../ui';
import { placeName } from './place-name';
import './call-card.css';

/** One touch ends a call, so one touch brings it back. */
function endCall(): void {
  const { call, start, profile, responding } = useTrip.getState();
  clear();
  const undo = () => {
    if (useTrip.getState().call) return;
    useTrip.setState({ call, start, profile, responding });
    void replan();
  };
  notify({ tone: 'neutral', message: 'Call ended.', action: { label: 'Undo', run: undo } });
}

/** Where the rig is going. `children` are further lines about the call. */
export function CallCard({ children }: { children?: ReactNode }) {
  const call = useTrip((trip) => trip.call);
  if (!call) return null;
  const { destination, asTyped, page } = call;
  return (
    <Card className="call-card" aria-label="Call">
      <MapPin size={28} aria-hidden />
      <div className="call-card-text">
        <h2>{placeName(destination)}</h2>
        <p>
          {destination.match && <MatchBadge match={destination.match} />}{' '}
          {asTyped && (
            <span>
              {page ? 'Dispatched as' : 'Entered as'} <q>{asTyped}</q>
            </span>
          )}{' '}
          {page?.unit && (
            <span>
              Apt <b>{page.unit}</b>
            </span>
          )}{' '}
          {destination.detail && <span>{destination.detail}</span>}
        </p>
      </div>
      <Button variant="danger" icon={X} onClick={endCall}>
        End call
      </Button>
      <div className="call-card-text call-card-more">
        <Whereabouts call={call} />
        {page?.cautions.map((caution) => (
          <Badge key={caution} tone="warn" icon={TriangleAlert}>
            {caution}
          </Badge>
        ))}
        {page && page.text !== asTyped && <PageNotes page={page} />}
        {children}
      </div>
    </Card>
  );
}
