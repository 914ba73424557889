import { classRank, type Median, type RoadClass } from '../../../../shared/road';
import type { Tags } from '../elements';
import { firstOf, isSet, words } from './values';

const MAX_LANES = 20;
const SOFT_DIVIDERS = words('flush hatched hatching painted painted_area chevron turn_lane mountable');
const HARD_DIVIDERS = words('barrier kerb curb raised island grass concrete guard_rail jersey_barrier wall physical');
const LINE_DIVIDERS = words('no none line solid_line double_solid_line dashed_line dotted_line');

/** "2;3" and "1.5" are read at their lower end. */
function countOf(value: string | undefined): number {
  if (!value) return 0;
  const count = value.split(';').reduce((least, item) => Math.min(least, parseInt(item, 10)), Infinity);
  return count >= 1 && count <= MAX_LANES ? count : 0;
}

/** This way's own lanes, or undefined. */
export function parseLanes(tags: Tags, oneWay?: 'forward' | 'backward'): number | undefined {
  const total = countOf(tags.lanes);
  if (total) return total;
  if (oneWay) return countOf(tags[`lanes:${oneWay}`]) || undefined;
  const [forward, backward] = [countOf(tags['lanes:forward']), countOf(tags['lanes:backward'])];
  return forward && backward ? forward + backward + countOf(tags['lanes:both_ways']) : undefined;
}

export function defaultLanes(roadClass: RoadClass, form: { oneWay?: boolean; ramp?: boolean }): number {
  if (form.oneWay) return !form.ramp && classRank(roadClass) <= classRank('secondary') ? 2 : 1;
  return classRank(roadClass) <= classRank('service') ? 2 : 1;
}

/** The median that the tags state, or undefined. */
export function parseMedian(tags: Tags): Median | undefined {
  const divider = tags.divider ?? tags.median;
  if (HARD_DIVIDERS.has(divider) || tags.dual_carriageway === 'yes') return 'hard';
  const turnLane = firstOf(tags, ['lanes:both_ways', 'centre_turn_lane', 'center_turn_lane', 'turn:lanes:both_ways']);
  if (isSet(turnLane) || SOFT_DIVIDERS.has(divider)) return 'soft';
  return LINE_DIVIDERS.has(divider) ? 'no' : undefined;
}
