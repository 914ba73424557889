import { CircleDot, MapPin, X } from 'lucide-react';
import { goTo, setStart, useCall } from '../state/call';
import { Button, Card, IconButton } from '../ui';
import { closeStartPicker, dropTouch, useCabView } from './cab-view';

/** Asks what a touch on the map meant, so that a stray one changes nothing. */
export function TouchCard() {
  const touched = useCabView((view) => view.touched);
  const pickingStart = useCabView((view) => view.side === 'start');
  const isPlacing = useCall(({ placingId }) => placingId !== null);
  if (!touched) return null;
  const startHere = () => {
    closeStartPicker();
    void setStart(touched);
  };
  return (
    <Card className="touch-card" aria-label="Touched point">
      {!pickingStart && (
        <Button variant="primary" icon={MapPin} onClick={() => goTo({ destination: touched })}>
          {isPlacing ? 'The call is here' : 'Route here'}
        </Button>
      )}
      <Button variant={pickingStart ? 'primary' : 'secondary'} icon={CircleDot} onClick={startHere}>
        Start here
      </Button>
      <IconButton icon={X} label="Cancel" onClick={dropTouch} />
    </Card>
  );
}
