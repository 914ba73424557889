import { bboxContains, type Bbox } from '../../../shared/geometry';
import type { OsmData } from './osm-data';
import type { Region } from './tags/values';

/** The mainland, Alaska, Hawaii, Puerto Rico with the Virgin Islands, and Guam. */
export const US_BOXES: Bbox[] = [
  [-125, 24.4, -66.9, 49.4],
  [-180, 51, -130, 71.5],
  [-161, 18.8, -154.7, 22.3],
  [-68, 17.6, -64.5, 18.6],
  [144.5, 13.2, 146.1, 15.4],
];
const ENOUGH_SPEED_SIGNS = 50;

/** The boxes take in some of Canada and Mexico, whose speed signs tell them apart. */
export function regionOf(data: OsmData): Region {
  if (data.nodeIds.size === 0) return 'other';
  const position = data.position(data.nodeIds.size >> 1);
  if (!US_BOXES.some((box) => bboxContains(box, position))) return 'other';
  let [signs, inMph] = [0, 0];
  for (const { tags } of data.ways.values()) {
    if (tags.maxspeed) signs++;
    if (tags.maxspeed?.includes('mph')) inMph++;
  }
  return signs >= ENOUGH_SPEED_SIGNS && inMph < signs / 10 ? 'other' : 'us';
}
