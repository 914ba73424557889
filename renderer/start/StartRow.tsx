import { CircleDot } from 'lucide-react';
import { openStartPicker } from '../cab/cab-view';
import { SET_OFF_M, useStart, useTrip } from '../state/trip';
import { placeName } from '../trip/place-name';
import './start.css';

export function StartRow() {
  const start = useStart();
  // On the move the turns need the room, and the start is plain to see.
  const isGuiding = useTrip(({ progress }) => progress !== null && !progress.stale && progress.alongM > SET_OFF_M);
  if (!start || isGuiding) return null;
  return (
    <button type="button" className="card start-row" onClick={openStartPicker}>
      <CircleDot size={20} aria-hidden />
      <span>
        From <strong>{placeName(start)}</strong>
      </span>{' '}
      <b>Change</b>
    </button>
  );
}
