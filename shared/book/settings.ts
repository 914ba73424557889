import { z } from 'zod';

export const bookSettingsSchema = z.object({});
