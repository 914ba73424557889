import { OctagonAlert } from 'lucide-react';
import type { NoRoute } from '../../shared/route';
import { formatDistance, formatDuration } from '../../shared/units';
import { useUnits } from '../state/app';
import { takeNearest } from '../state/trip';
import { Button, Card, Notice } from '../ui';
import { BlockedNotice } from './BlockedNotice';

export function NoRouteCard({ message, blockers, nearest }: NoRoute) {
  const units = useUnits();
  return (
    <Card className="no-route scroll" aria-label="No route">
      <div className="tone-danger" role="alert">
        <h2>
          <OctagonAlert size={32} aria-hidden />
          No route
        </h2>
        <p>{message}</p>
      </div>
      <div className="stack">
        <BlockedNotice />
        {blockers
          .filter((blocker) => !message.includes(blocker.message))
          .map((blocker, index) => (
            <Notice key={index} tone="warn">
              {blocker.message}
            </Notice>
          ))}
        {nearest && (
          <>
            <p>
              The rig can get within <strong>{formatDistance(nearest.onFootM, units)}</strong> of it, in a straight
              line, in {formatDuration(nearest.route.durationS)}.
            </p>
            <Button variant="primary" onClick={takeNearest}>
              Route to the nearest point
            </Button>
          </>
        )}
      </div>
    </Card>
  );
}
