import { z } from 'zod';
import { waypointSchema } from '../place';

export const MAX_DRAFT_VIAS = 400;
const MAX_LINE_POINTS = 50_000;

/** A route while the trainer is shaping it. */
export const draftSchema = z.object({
  from: waypointSchema,
  to: waypointSchema,
  via: z.array(waypointSchema).max(MAX_DRAFT_VIAS),
});
export type Draft = z.infer<typeof draftSchema>;

/** Its line is the one that the trainer saw and confirmed, so it holds whatever the weights or the map become. */
export const recordedSchema = z.looseObject({
  id: z.string().min(1),
  name: z.string(),
  recordedAt: z.string(),
  from: waypointSchema,
  to: waypointSchema,
  line: z
    .array(z.tuple([z.number(), z.number()]))
    .min(2)
    .max(MAX_LINE_POINTS),
});
export type Recorded = z.infer<typeof recordedSchema>;
