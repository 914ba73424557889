import {
  bearingDeg,
  distanceM,
  lineLengthM,
  projectOnLine,
  RADIANS,
  sliceLine,
  toLonLat,
  turnDeg,
  type LonLat,
} from '../../shared/geometry';
import { hydrantClass } from '../../shared/water/hydrant-class';
import { HOSE_REACH_M, type ApproachHydrant } from '../../shared/water/supply';
import type { Lay, Lays } from './lays';

/** From the centreline: half a wide road, and its pavement. */
const ROADSIDE_M = 20;
/** A hydrant this little past the route's end is level with the cab. */
const LEVEL_M = 3;
/** A much longer lay by street than by the route means that the route only passes over it, or across a median. */
const DETOUR_SLACK_M = 20;

/**
 * Where an engine lays in from: the last hydrant that the route passes. A class C hydrant is passed over if a better
 * one is within the hose's reach.
 */
export function lastOnApproach(lays: Lays, inService: Lay[], route: readonly LonLat[]): ApproachHydrant | undefined {
  const routeM = lineLengthM(route);
  if (routeM === 0) return undefined;
  const tail = sliceLine(route, Math.max(0, routeM - HOSE_REACH_M - ROADSIDE_M), routeM);
  const tailM = lineLengthM(tail);
  const setbackM = distanceM(route[route.length - 1], lays.building);

  const passed = inService.flatMap((lay) => {
    const point = toLonLat(lay.source);
    const { location, offsetM, alongM, side, bearingDeg: headingDeg } = projectOnLine(tail, point);
    const aheadM = offsetM * Math.cos(turnDeg(headingDeg, bearingDeg(location, point)) * RADIANS);
    const beforeEndM = Math.max(0, tailM - alongM);
    const isOffEnd = (beforeEndM < 0.01 && aheadM > LEVEL_M) || (alongM < 0.01 && aheadM < -LEVEL_M);
    const layM = offsetM + beforeEndM + setbackM;
    if (offsetM > ROADSIDE_M || isOffEnd || layM > HOSE_REACH_M || lay.layM > layM + DETOUR_SLACK_M) return [];
    return [{ lay, layM, side, beforeEndM, line: [point, ...sliceLine(tail, alongM, tailM), lays.building] }];
  });
  passed.sort((a, b) => a.beforeEndM - b.beforeEndM);
  const best = passed.find(({ lay }) => hydrantClass(lay.source.flowGpm) !== 'C') ?? passed.at(0);
  if (!best) return undefined;
  const { lay, ...alongRoute } = best;
  return { ...lays.describe(lay), ...alongRoute };
}
