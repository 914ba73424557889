import type { RoadFacts } from '../../shared/overlay/edit';
import type { RoadAttributes } from '../../shared/road';
import { KG_PER_LB, M_PER_FT, MPS_PER_MPH } from '../../shared/units';

/** `sameWay` is whether the edit's line runs with the order of the segment's points. */
export function withFacts(before: RoadAttributes, facts: RoadFacts, sameWay: boolean): RoadAttributes {
  const { lanes, median, speedMph, oneWay, maxHeightFt, maxWeightLb, avoid } = facts;
  const road = { ...before };
  if (lanes) Object.assign(road, { lanes, lanesOrigin: 'overlay' });
  if (median) Object.assign(road, { median, medianOrigin: 'overlay' });
  if (speedMph) Object.assign(road, { speedMps: speedMph * MPS_PER_MPH, speedOrigin: 'overlay' });
  if (maxHeightFt) road.limits = { ...road.limits, heightM: maxHeightFt * M_PER_FT };
  if (maxWeightLb) road.limits = { ...road.limits, weightKg: maxWeightLb * KG_PER_LB };
  if (avoid !== undefined) road.avoid = avoid || undefined;
  if (oneWay) {
    road.oneWay = oneWay === 'no' ? undefined : (oneWay === 'forward') === sameWay ? 'forward' : 'backward';
    road.timedOneWays = undefined;
    if (road.oneWay !== before.oneWay) road.contraflow = undefined;
  }
  return road;
}
