import { z } from 'zod';

export const PAPERS = ['letter', 'tabloid', 'a4'] as const;
export type Paper = (typeof PAPERS)[number];
export const PAPER_NAMES: Record<Paper, string> = { letter: 'Letter', tabloid: 'Tabloid', a4: 'A4' };

export const MIN_FEET_PER_INCH = 100;
export const MAX_FEET_PER_INCH = 5280;
export const USUAL_FEET_PER_INCH = [200, 400, 600, 800, 1000, 2000, 4000];

/** Map pages in one book. */
export const MAX_PAGES = 2000;

/** Together these fix the page numbers. */
export const bookSettingsSchema = z.object({
  paper: z.enum(PAPERS).default('letter'),
  feetPerInch: z.number().int().min(MIN_FEET_PER_INCH).max(MAX_FEET_PER_INCH).default(400),
});
export type BookSettings = z.infer<typeof bookSettingsSchema>;

export function scaleName(feetPerInch: number): string {
  return `1 in = ${feetPerInch.toLocaleString('en-US')} ft (1:${(feetPerInch * 12).toLocaleString('en-US')})`;
}
