import type { ReactNode } from 'react';
import { PracticeButton } from '../gps/PracticeControls';
import { useRoute, useTrip } from '../state/trip';
import { Card } from '../ui';
import { BlockedNotice } from './BlockedNotice';
import { NoRouteCard } from './NoRouteCard';
import { RouteTotals } from './RouteTotals';
import { RouteWarnings } from './RouteWarnings';
import { TurnBanner } from './TurnBanner';
import { TurnList } from './TurnList';
import './trip.css';

/** The banner and the turn list, or why there are none. `children` go above the turns and scroll with them. */
export function TripPanel({ children }: { children?: ReactNode }) {
  const route = useRoute();
  const outcome = useTrip((trip) => trip.outcome);
  const error = useTrip((trip) => trip.error);
  if (error) return <NoRouteCard message={error} blockers={[]} />;
  if (!route) return outcome?.found === false ? <NoRouteCard {...outcome} /> : null;
  return (
    <Card className="trip-panel" aria-label="Route">
      <TurnBanner route={route} />
      <RouteTotals route={route} />
      <div className="scroll">
        <BlockedNotice />
        <RouteWarnings route={route} />
        {children}
        <TurnList route={route} />
        <PracticeButton />
      </div>
    </Card>
  );
}
