import { toLonLat, turnDeg, type Point } from '../../shared/geometry';
import { isAgainstOneWay, type RoadGraph } from '../map/graph';
import { roadsWithin, type RoadSpot } from '../map/nearby-roads';
import type { Closure } from './trip';

const REACH_M = 15;
const M_PER_DEG = 0.2;

/** The closure that a crew reports. The heading picks the road, so that one passing above or below stays open. */
export function closureAhead(graph: RoadGraph, place: Point & { headingDeg: number }): Closure | undefined {
  const misfitM = ({ segment, offsetM, bearingDeg }: RoadSpot) => {
    const offDeg = Math.abs(turnDeg(place.headingDeg, bearingDeg));
    const isWrongWay = isAgainstOneWay(graph, offDeg < 90 ? 2 * segment : 2 * segment + 1);
    return offsetM + Math.min(offDeg, 180 - offDeg) * M_PER_DEG + (isWrongWay ? REACH_M / 3 : 0);
  };
  const spot = roadsWithin(graph, toLonLat(place), REACH_M)
    .sort((a, b) => misfitM(a) - misfitM(b))
    .at(0);
  return (
    spot && {
      segment: spot.segment,
      fromFraction: spot.fraction,
      toFraction: spot.fraction,
      reason: 'reported blocked',
    }
  );
}
