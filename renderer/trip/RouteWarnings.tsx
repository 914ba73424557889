import { Footprints, Timer } from 'lucide-react';
import { useState } from 'react';
import type { Route } from '../../shared/route';
import { formatDistance, formatDuration } from '../../shared/units';
import { useUnits } from '../state/app';
import { takeRoute, useTrip } from '../state/trip';
import { Button, Notice } from '../ui';

/** More than this would push the turns out of sight. */
const SHOWN_AT_FIRST = 2;

export function RouteWarnings({ route }: { route: Route }) {
  const units = useUnits();
  const [expanded, setExpanded] = useState(false);
  const outcome = useTrip((trip) => trip.outcome);
  const quicker = outcome?.found ? outcome.quicker : undefined;
  // The offer of the quicker route says the same as that warning, and more.
  const warnings = route.warnings.filter((warning) => !(quicker && warning.kind === 'slower'));
  const shown = expanded || warnings.length <= SHOWN_AT_FIRST + 1 ? warnings : warnings.slice(0, SHOWN_AT_FIRST);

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
      {shown.map((warning, index) => (
        <Notice key={index} tone={warning.kind === 'stops-short' ? 'danger' : 'warn'}>
          {warning.message}
        </Notice>
      ))}
      {shown.length < warnings.length && (
        <Button onClick={() => setExpanded(true)}>Show {warnings.length - shown.length} more warnings</Button>
      )}
    </div>
  );
}
