import { z } from 'zod';

export const dispatchSettingsSchema = z.object({
  /** The folder in which the dispatch client leaves its pages. */
  folder: z.string().min(1).max(1000).nullable().default(null),
});
