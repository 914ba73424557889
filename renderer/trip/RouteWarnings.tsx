import { Footprints, Timer } from 'lucide-react';
import type { Route } from '../../shared/route';
import { formatDistance, formatDuration } from '../../shared/units';
import { useUnits } from '../state/app';
import { takeRoute, useTrip } from '../state/trip';
import { Button, Notice } from '../ui';

export function RouteWarnings({ route }: { route: Route }) {
  const units = useUnits();
  const outcome = useTrip((trip) => trip.outcome);
  const quicker = outcome?.found ? outcome.quicker : undefined;
  // The offer of the quicker route says the same as that warning, and more.
  const warnings = route.warnings.filter((warning) => !(quicker && warning.kind === 'slower'));

  return (
    <div className="route-warnings">
      {outcome?.found === false && outcome.nearest && (
        <Notice tone="danger" icon={Footprints}>
          This route stops {formatDistance(outcome.nearest.onFootM, units)} short, in a straight line. {outcome.message}
        </Notice>
      )}
      {quicker && (
        <Notice tone="warn" icon={Timer} actions={<Button onClick={() => takeRoute(quicker)}>Take it</Button>}>
          Another route is {formatDuration(route.durationS - quicker.durationS)} quicker.
        </Notice>
      )}
      {warnings.map((warning, index) => (
        <Notice key={index} tone="warn">
          {warning.message}
        </Notice>
      ))}
    </div>
  );
}
