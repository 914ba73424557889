import { z } from 'zod';

export const PAPERS = ['letter', 'tabloid', 'a4'] as const;
export type Paper = (typeof PAPERS)[number];
export const PAPER_NAMES: Record<Paper, string> = { letter: 'Letter', tabloid: 'Tabloid', a4: 'A4' };

export const MIN_FEET_PER_INCH = 100;
export const MAX_FEET_PER_INCH = 5280;
export const USUAL_FEET_PER_INCH = [200, 400, 600, 800, 1000, 1500, 2000, 4000];

/** Map pages in one book. */
export const MAX_PAGES = 2000;
export const MAX_TITLE_LENGTH = 100;

/** Paper and scale together fix the page numbers. */
export const bookSettingsSchema = z.object({
  paper: z.enum(PAPERS).default('letter'),
  feetPerInch: z.number().int().min(MIN_FEET_PER_INCH).max(MAX_FEET_PER_INCH).default(400),
  /** The map's name, if empty. */
  title: z.string().trim().max(MAX_TITLE_LENGTH).default(''),
});
export type BookSettings = z.infer<typeof bookSettingsSchema>;

export function scaleName(feetPerInch: number): string {
  return `1 in = ${feetPerInch.toLocaleString('en-US')} ft (1:${(feetPerInch * 12).toLocaleString('en-US')})`;
}

export const districtTitle = (name: string): string => (/district/i.test(name) ? name : `District ${name}`);
