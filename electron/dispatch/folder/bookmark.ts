import { z } from 'zod';
import { MAX_PAGE_BYTES } from '../../../shared/dispatch/page';
import type { Steps } from '../../../shared/steps';
import { textOf, type FileLines, type Line } from './file-lines';
import { ownPlaceOf, splitPages, type FilePage, type ReadText } from './split-pages';

/** How far a file has been read. It holds no word of any page, since pages name patients. */
export const bookmarkSchema = z.object({
  /** A hash of each line. A long file gives only its first lines and its last. */
  lines: z.array(z.number()),
  /** Of the last line, if no line end followed it. */
  openLength: z.number().optional(),
  /** How many of the last lines are the last page. */
  pageLines: z.number(),
  /** It has held more than one call. */
  isLog: z.boolean(),
});
export type Bookmark = z.infer<typeof bookmarkSchema>;

export const NO_LINES: Bookmark = { lines: [], pageLines: 0, isLog: false };

export interface NewPage {
  text: string;
  /** The earlier page that this one finishes, or that the same call's own file holds. */
  follows?: string;
  /** Undefined for a page too long to read. */
  reading?: FilePage['reading'];
}

const FIRST_KEPT = 100;
const LAST_KEPT = 400;

/** FNV-1a. Spaces at the end of a line come and go when a file is rewritten. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  const { length } = text.trimEnd();
  for (let i = 0; i < length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

const hashesOf = (lines: Line[]) => lines.map((line) => (line.hash ??= hashOf(line.key ?? line.text)));
const holdsAt = (whole: number[], part: number[], at: number) => part.every((hash, i) => whole[at + i] === hash);
const indexOfRun = (whole: number[], part: number[]) => whole.findIndex((_, at) => holdsAt(whole, part, at));

/**
 * How many of a file's lines a bookmark has seen, if the file still ends that way but for what was added. A log may
 * have dropped its oldest lines meanwhile, and kept its title.
 */
export function linesSeen({ lines: old, openLength, pageLines, isLog }: Bookmark, lines: Line[]): number | undefined {
  const now = hashesOf(lines);
  let best = { end: 0, run: 0 };
  lines.forEach(({ text }, at) => {
    if (now[at] !== old.at(-1) && (!openLength || hashOf(text.slice(0, openLength)) !== old.at(-1))) return;
    let run = 1;
    while (run <= at && run < old.length && now[at - run] === old[old.length - 1 - run]) run++;
    if (run > best.run) best = { end: at + 1, run };
  });
  const { end, run } = best;
  const title = now.slice(0, end - run);
  const isRolled = run >= LAST_KEPT || (isLog && (title.length === 1 || holdsAt(old, title, 0)));
  return run > 0 && run >= Math.min(pageLines, LAST_KEPT) && (title.length === 0 || isRolled) ? end : undefined;
}

function bookmarkOf({ lines, isOpenEnded }: FileLines, pages: FilePage[], wasLog = false): Bookmark {
  const [hashes, last] = [hashesOf(lines), pages.at(-1)];
  const places = new Set(pages.flatMap(({ reading }) => ownPlaceOf(reading) ?? []));
  return {
    lines: [...hashes.slice(0, FIRST_KEPT), ...hashes.slice(FIRST_KEPT).slice(-LAST_KEPT)],
    openLength: isOpenEnded ? lines.at(-1)?.text.length : undefined,
    pageLines: last ? last.end - last.start : 0,
    isLog: wasLog || places.size > 1 || pages.some(({ isLikeACall }) => isLikeACall),
  };
}

/** Whether a file is the one page that a bookmark has seen, with nothing added. */
export const isSamePage = ({ lines: old, pageLines }: Bookmark, lines: Line[]): boolean =>
  pageLines === lines.length && old.length === lines.length && holdsAt(old, hashesOf(lines), 0);

/** The lines from the last page on. Some writers put no line end between pages, so the last line may have become two. */
function sinceLastPage({ openLength, pageLines }: Bookmark, lines: Line[], seen: number, read: ReadText) {
  const old = lines.slice(Math.max(0, seen - pageLines), seen - 1);
  const [last, added] = [lines[seen - 1], lines.slice(seen)];
  const [head, rest] = [last.text.slice(0, openLength), last.text.slice(openLength ?? Infinity)];
  const earlier = [...old, { ...last, text: head }];
  const placeIn = (text: string) => {
    const reading = /\d \p{L}/u.test(text) ? read(text) : undefined;
    return reading?.page.nature ? ownPlaceOf(reading) : undefined;
  };
  const [first, second] = rest && last.text.length < MAX_PAGE_BYTES ? [head, rest].map(placeIn) : [];
  const isTwo = first && second && first !== second && /^\d+ /.test(second);
  return { earlier, since: isTwo ? [...earlier, { text: rest, gap: '' }, ...added] : [...old, last, ...added] };
}

function* addedAtEnd(bookmark: Bookmark, file: FileLines, seen: number, read: ReadText): Steps<News> {
  const { earlier, since } = sinceLastPage(bookmark, file.lines, seen, read);
  const before = textOf(earlier);
  if (textOf(since).trimEnd() === before.trimEnd())
    return { pages: [], bookmark: { ...bookmarkOf(file, [], bookmark.isLog), pageLines: bookmark.pageLines } };
  const found = yield* splitPages(since, read, { seen: earlier.length, isLog: bookmark.isLog });
  const next = bookmarkOf(file, found, bookmark.isLog);
  const pages = found.flatMap(({ text, reading, isLikeACall }, i): NewPage[] => {
    if (i === 0) return before.startsWith(text.trimEnd()) ? [] : [{ text, reading, follows: before }];
    const earlierText = i === 1 && before.startsWith(found[0].text.trimEnd()) ? before : found[i - 1].text;
    return [{ text, reading, follows: next.isLog || isLikeACall || ownPlaceOf(reading) ? undefined : earlierText }];
  });
  return { pages, bookmark: next };
}

export interface News {
  /** Oldest first. */
  pages: NewPage[];
  bookmark: Bookmark;
}

/** The pages that a file has gained since a bookmark, however it was added to, rolled or rewritten. */
export function* newsSince(bookmark: Bookmark, file: FileLines, read: ReadText): Steps<News> {
  const [old, now] = [bookmark.lines, hashesOf(file.lines)];
  // It is being written anew, and has not yet got past what it held.
  if (now.length < old.length && (bookmark.isLog || now.length === 0) && holdsAt(old, now, 0))
    return { pages: [], bookmark };
  const addedAtStart = bookmark.isLog ? indexOfRun(now, old.slice(0, FIRST_KEPT)) : -1;
  if (addedAtStart > 0) {
    const pages = yield* splitPages(file.lines.slice(0, addedAtStart), read, { isLog: true });
    return { pages: pages.reverse(), bookmark: { ...bookmarkOf(file, [], true), pageLines: 1 } };
  }
  const seen = linesSeen(bookmark, file.lines);
  if (seen !== undefined) return yield* addedAtEnd(bookmark, file, seen, read);

  const pages = yield* splitPages(file.lines, read);
  const isKnown = pages.map(({ start, end }) => pages.length > 1 && indexOfRun(old, now.slice(start, end)) >= 0);
  // The middle of a long file is not in its bookmark.
  const from = old.length === FIRST_KEPT + LAST_KEPT ? isKnown.lastIndexOf(true) : -1;
  return { pages: pages.filter((_, i) => i > from && !isKnown[i]), bookmark: bookmarkOf(file, pages) };
}

/** For a file that was there before the watch: only its last page is read. */
export function* lastPageOf(file: FileLines, read: ReadText): Steps<News> {
  const pages = yield* splitPages(file.lines.slice(-FIRST_KEPT), read);
  return { pages: pages.slice(-1), bookmark: bookmarkOf(file, pages, file.lines.length > LAST_KEPT) };
}
