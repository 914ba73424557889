import { CircleDot } from 'lucide-react';
import { openStartPicker } from '../cab/cab-view';
import { useStart } from '../state/trip';
import { placeName } from '../trip/place-name';
import './start.css';

export function StartRow() {
  const start = useStart();
  if (!start) return null;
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
