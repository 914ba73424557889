import type { LonLat } from '../../shared/geometry';
import type { Route, RouteSummary } from '../../shared/route';

type Changes = Partial<Omit<Route, 'summary'>> & { via?: string; summary?: Partial<RouteSummary> };

/** A route along one street, for code that needs no map. */
export function inventedRoute({ via = 'Main St', summary, ...changes }: Changes = {}): Route {
  const { distanceM = 1000, durationS = 100 } = changes;
  const [start, end]: LonLat[] = [
    [-77, 39],
    [-77.01, 39],
  ];
  const step = { street: via, headline: via, preemptionSignals: 0 };
  return {
    profile: 'response',
    cost: durationS,
    distanceM,
    durationS,
    streets: [via],
    steps: [
      { ...step, maneuver: 'depart', instruction: `Head west on ${via}`, distanceM, durationS, location: start },
      { ...step, maneuver: 'arrive', instruction: 'Arrive', distanceM: 0, durationS: 0, location: end },
    ],
    geometry: { type: 'LineString', coordinates: [start, end] },
    warnings: [],
    summary: {
      meanLanes: 2,
      guessedLanesShare: 0,
      guessedSpeedShare: 0,
      preemptionSignals: 0,
      signals: 0,
      stops: 0,
      ...summary,
    },
    preemptionPoints: [],
    ...changes,
  };
}
