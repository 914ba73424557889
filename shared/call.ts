import { z } from 'zod';
import { pageSchema } from './dispatch/page';
import { distanceM, toLonLat } from './geometry';
import { waypointSchema, type SearchResult, type Waypoint } from './place';

/** Where the rig is going, and why. */
export const callSchema = z.object({
  /** A search result, or a bare point such as a touch on the map. */
  destination: z.custom<Waypoint & Partial<SearchResult>>((value) => waypointSchema.safeParse(value).success),
  /** The words as typed or dispatched. They stay on screen beside what they matched. */
  asTyped: z.string().optional(),
  /** The page that the call came in. */
  page: pageSchema.optional(),
});
export type Call = z.infer<typeof callSchema>;

const SAME_PLACE_M = 25;

export const isSamePlace = (a: Waypoint, b: Waypoint): boolean =>
  a.label === b.label && distanceM(toLonLat(a), toLonLat(b)) < SAME_PLACE_M;
