import { z } from 'zod';
import type { SearchResult } from '../place';
import type { Doubt } from './doubt';

export const MAX_PAGE_BYTES = 64 * 1024;

/** A times report is a `close`; a test page or an announcement is a `notice`. */
export const PAGE_KINDS = ['call', 'update', 'cancel', 'close', 'notice'] as const;
export type PageKind = (typeof PAGE_KINDS)[number];

/** What a dispatch page says, in its own words. */
export const pageSchema = z.object({
  text: z.string(),
  /** Missing, in a page that was stored without one, means `call`. */
  kind: z.enum(PAGE_KINDS).optional(),
  /** Dispatch's number for the incident, as written. */
  incident: z.string().optional(),
  /** The words that say where, whether or not the map has the place. */
  where: z.string().optional(),
  nature: z.string().optional(),
  /** The nature had no label and is not plainly one, so on a later page of a call it is only a note. */
  isNatureGuessed: z.boolean().optional(),
  crossStreets: z.array(z.string()).default([]),
  /** The apartment or suite. */
  unit: z.string().optional(),
  /** The rigs that are sent. */
  responding: z.string().optional(),
  notes: z.string().optional(),
  /** Where the page and the map disagreed, in words. Only calls stored as version 1 have any. */
  cautions: z.array(z.string()).default([]),
});
export type Page = z.infer<typeof pageSchema>;

/** A line of a page. A field stands on every page of a call, whether or not it has changed. */
export const noteSchema = z.object({ text: z.string(), isField: z.boolean() });
export type Note = z.infer<typeof noteSchema>;

export interface PageReading {
  page: Page;
  /** None if the page has no location on this map. Several if the crew must choose, the likeliest first. */
  places: SearchResult[];
  /** Of the first place and of the page, the gravest first. */
  doubts: Doubt[];
  /** All that it says besides its place, in its own order. It is what an update adds to the log. */
  narrative?: Note[];
  /** It was read by the format that the station taught. */
  isTaught?: boolean;
}

export interface IncomingPage extends PageReading {
  /** An ISO time. */
  at: string;
  source: 'paste' | 'folder' | 'launch';
  /** The text of an earlier page from the same file, which this one finishes or speaks of. */
  follows?: string;
  /** Why its file could not be read. */
  fault?: string;
}

/** It reads as a cancellation, a closing report or a notice. */
export const startsNothing = ({ page: { kind = 'call' } }: Pick<PageReading, 'page'>): boolean =>
  kind !== 'call' && kind !== 'update';

/** "FALL · 8 McAdam Ln · Apt 4". */
export const pageHeadline = ({ nature, where, unit }: Partial<Page> = {}): string =>
  [nature, where, unit && `Apt ${unit}`].filter(Boolean).join(' · ');
