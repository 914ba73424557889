import { z } from 'zod';
import { waypointSchema, type SearchResult, type Waypoint } from './place';

/** Where the rig is going, and why. */
export const callSchema = z.object({
  /** A search result, or a bare point such as a touch on the map. */
  destination: z.custom<Waypoint & Partial<SearchResult>>((value) => waypointSchema.safeParse(value).success),
  /** The words as typed or dispatched. They stay on screen beside what they matched. */
  asTyped: z.string().optional(),
});
export type Call = z.infer<typeof callSchema>;
