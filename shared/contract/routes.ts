import { z } from 'zod';
import { waypointSchema } from '../place';
import type { ComparedRoute, RouteOutcome } from '../route';
import { profileSchema } from '../weights';
import { request } from './define';

/** The apparatus and the weights come from the settings. */
export const tripSchema = z.object({
  from: waypointSchema,
  to: waypointSchema,
  profile: profileSchema.optional(),
  responding: z.boolean().default(true),
  headingDeg: z.number().min(0).max(360).optional(),
});

export const routeRequests = {
  'route.plan': request(tripSchema).returns<RouteOutcome>(),
  /** One entry for each profile, or none if there is no way there. */
  'route.compare': request(tripSchema).returns<ComparedRoute[]>(),
};
