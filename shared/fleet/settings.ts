import { z } from 'zod';

export const laptopSettingsSchema = z.object({
  fullScreen: z.boolean().default(false),
  startWithSystem: z.boolean().default(false),
});
