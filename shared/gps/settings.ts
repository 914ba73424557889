import { z } from 'zod';

export const gpsSettingsSchema = z.object({});
