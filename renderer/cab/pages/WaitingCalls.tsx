import { BellRing } from 'lucide-react';
import { act, useCall } from '../../state/call';
import { counted } from '../../ui';

/** Calls that the crew has put off. A touch asks again, about each in turn. */
export function WaitingCalls() {
  const waiting = useCall((state) => state.waiting);
  if (waiting.length === 0) return null;
  const names = waiting.map(({ page, places }) => page?.nature ?? page?.where ?? places.at(0)?.label);
  const askAgain = () => [...waiting].reverse().forEach(({ id }) => void act({ type: 'ask-again', id }));
  return (
    <button type="button" className="card waiting-calls" onClick={askAgain}>
      <BellRing size={20} aria-hidden />
      <span className="clamp">
        <strong>
          {counted(waiting.length, waiting.some(({ reason }) => reason === 'not-a-call') ? 'page' : 'call')} waiting
        </strong>{' '}
        {names.filter(Boolean).join(' · ')}
      </span>
    </button>
  );
}
