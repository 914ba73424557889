import { Ban } from 'lucide-react';
import type { Call } from '../../../shared/call';
import { clockTime } from '../../../shared/clock-time';
import { act, endCall } from '../../state/call';
import { Badge, Button, Card } from '../../ui';

/** Dispatch has canceled or closed the call. The route stays until the crew ends it. */
export function StandDown({ call: { standDown, log } }: { call: Call }) {
  if (!standDown) return null;
  const { kind, at, seen } = standDown;
  const word = kind === 'cancel' ? 'Canceled' : 'Closing report';
  // It may be for one unit only, and that is in its notes.
  const entry = log.filter((each) => each.kind === kind).at(-1);
  const later = log
    .slice(entry ? log.indexOf(entry) + 1 : log.length)
    .filter((each) => each.kind !== 'close')
    .at(-1);
  if (seen) {
    return (
      <Badge tone={kind === 'cancel' ? 'danger' : 'neutral'} icon={Ban}>
        {word}, {clockTime(at)}
      </Badge>
    );
  }
  return (
    <Card className="page-prompt stand-down" aria-label={word} data-kind={kind}>
      <div className="page-prompt-heading" role="alert">
        <Ban size={32} aria-hidden />
        <div>
          <h2>{word}</h2> <span>by dispatch, {clockTime(at)}</span>
        </div>
      </div>
      <p className="clamp">{entry?.lines.length ? <strong>{entry.lines.join(' · ')}</strong> : entry?.text}</p>
      {later && (
        <p className="clamp">
          <strong>Paged again since:</strong> {later.lines.join(' · ') || later.text}
        </p>
      )}
      <div className="page-prompt-answers">
        <Button onClick={endCall}>End the call</Button>
        <Button onClick={() => act({ type: 'keep-going' })}>Keep going</Button>
      </div>
    </Card>
  );
}
