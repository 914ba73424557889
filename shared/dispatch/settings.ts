import { z } from 'zod';

export const dispatchSettingsSchema = z.object({});
