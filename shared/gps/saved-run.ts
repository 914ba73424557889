import { z } from 'zod';
import { callSchema } from '../call';
import { pointSchema } from '../geometry';
import { waypointSchema } from '../place';
import { profileSchema } from '../weights';

export const MAX_BLOCKED_SPOTS = 50;

/** A place that the crew found blocked, with the road's direction and name there. */
export const blockedSpotSchema = pointSchema.extend({ headingDeg: z.number(), street: z.string().max(500) });
export type BlockedSpot = z.infer<typeof blockedSpotSchema>;

/** All that it takes to come back to a call. */
export const savedRunSchema = z.object({
  call: callSchema,
  startedAt: z.iso.datetime(),
  /** The map that it was on. */
  map: z.object({ name: z.string(), importedAt: z.string(), positions: z.string(), sample: z.boolean().optional() }),
  start: waypointSchema.nullable().default(null),
  headingDeg: z.number().min(0).max(360).optional(),
  setOffFrom: waypointSchema.optional(),
  responding: z.boolean().default(true),
  profile: profileSchema.nullable().default(null),
  toNearest: z.boolean().default(false),
  blocked: z.array(blockedSpotSchema).max(MAX_BLOCKED_SPOTS).default([]),
  /** Where the rig last was, and when by this computer's clock. */
  rig: pointSchema.extend({ headingDeg: z.number().min(0).max(360).optional(), at: z.iso.datetime() }).optional(),
  practice: z.boolean().default(false),
});
export type SavedRun = z.infer<typeof savedRunSchema>;
