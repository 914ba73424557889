import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { actionFor } from '../../../shared/dispatch/action';
import { MAX_PAGE_BYTES } from '../../../shared/dispatch/page';
import { messageOf } from '../../../shared/errors';
import type { Steps } from '../../../shared/steps';
import { isDamaged, unreadableFile } from '../../files/file-error';
import {
  hashOf,
  isSamePage,
  lastPageOf,
  linesSeen,
  newsSince,
  NO_LINES,
  type Bookmark,
  type NewPage,
  type News,
} from './bookmark';
import { readLines, type FileLines } from './file-lines';
import { withFileRead, type FolderMemory, type ReadFile } from './folder-memory';
import type { ReadText } from './split-pages';

export interface FolderPage {
  text: string;
  fault?: string;
  follows?: string;
  /** It came while Turnout was not running, or was written long ago and has only now come into view. */
  doubt?: 'missed' | 'late';
}

export interface FolderListener {
  read: ReadText;
  /** Does long work without holding up the call. */
  run<Result>(steps: Steps<Result>): Promise<Result>;
  onPage(page: FolderPage): void;
  /** With no memory to go by: the last page of a file that was written in the minutes before the watch began. */
  onRecent?(text: string): void;
  /** After the pages that it covers. */
  onMemory(memory: FolderMemory): void;
  /** The folder cannot be read; or, with no message, can be again. */
  onFault(message?: string): void;
}

interface Entry {
  size: number;
  writtenMs: number;
  /** When a change that is not yet handed on was last seen. */
  changedMs?: number;
  /** The change was made before the watch began. */
  isMissed?: boolean;
  /** It was there before the watch began, and was never read. */
  isUnread?: boolean;
  /** The crew has been told that this change cannot be opened yet. */
  toldLocked?: boolean;
}

const MINUTE_MS = 60_000;
const SETTLE_MS = 700;
const UNFINISHED_SETTLE_MS = 3000;
/** A page that stays locked this long is said to be there. It is read whenever its writer lets go. */
const TELL_LOCKED_MS = 8000;
const LATE_MS = 10 * MINUTE_MS;
/** A call this old is over, so its page is only counted. */
const STALE_MS = 180 * MINUTE_MS;
/** The same words, written to the same file this much later, are another call. */
const SAME_WRITING_MS = 60 * MINUTE_MS;
/** Blank lines or a rule may be added after a page has been read, and before its file is renamed. */
const LONGEST_ENDING_BYTES = 16;
const MAX_PAGES_AT_ONCE = 100;
/** Each look checks new files, the newest few, and a share of the rest, so that years of pages do not slow it. */
const NEWEST_CHECKED = 20;
const OTHERS_CHECKED = 100;
const NOT_A_PAGE = /^[.~]|(?:~|\.(?:tmp|temp|part|partial|crdownload|swp|lock|lck))$|^(?:thumbs\.db|desktop\.ini)$/i;

/** One that does not route is given longer to be finished, and so is a note or a tag that has no end yet. */
function looksWhole({ reading, follows }: NewPage, { isOpenEnded, isCutShort }: FileLines): boolean {
  if (!reading || isCutShort || (isOpenEnded && follows)) return false;
  return actionFor(reading) === 'route' || reading.page.kind === 'cancel';
}

/**
 * Finds new pages in a folder, which it only ever reads. It polls, because change notices are not to be relied on
 * for a network share, or for a folder that goes away and comes back.
 */
export class PageFolder {
  private readonly entries = new Map<string, Entry>();
  private memory: FolderMemory;
  private startedMs?: number;
  private listed = false;
  private fault?: string;
  private turn = 0;
  /** Pages that were passed over in this look. */
  private skipped = 0;

  /** With no memory of this folder, what is in it at the first look is not new. */
  constructor(
    private readonly folder: string,
    private readonly listener: FolderListener,
    private readonly saved?: FolderMemory,
  ) {
    this.memory = saved ?? { folder, sinceMs: 0, files: [] };
  }

  async look(nowMs = Date.now()): Promise<void> {
    const startedMs = (this.startedMs ??= nowMs);
    const names = await this.list();
    if (!names) return;
    for (const name of this.entries.keys()) if (!names.has(name)) this.entries.delete(name);
    await Promise.all(this.due(names).map((name) => this.check(name, nowMs)));

    const byAge = [...this.entries].sort(([, a], [, b]) => a.writtenMs - b.writtenMs);
    if (!this.listed) {
      this.listed = true;
      const old = byAge.filter(([, { writtenMs }]) => nowMs === startedMs || writtenMs < startedMs);
      if (this.saved) this.findMissed(old, nowMs);
      else await this.markAsRead(old, nowMs);
    }
    const settled = byAge.filter(([, { changedMs = nowMs }]) => nowMs - changedMs >= SETTLE_MS);
    // A page is not waited for once a later one is ready, or the two would change places.
    for (const [name, entry] of settled) await this.handOn(name, entry, nowMs, entry === settled.at(-1)?.[1]);
    if (this.skipped === 0 || byAge.some(([, { isMissed, toldLocked }]) => isMissed && !toldLocked)) return;
    const pages = this.skipped === 1 ? 'An older page was' : `${this.skipped} older pages were`;
    this.skipped = 0;
    this.listener.onPage({ text: '', fault: `${pages} not read. The dispatch folder has every page.`, doubt: 'late' });
    this.listener.onMemory(this.memory);
  }

  private async markAsRead(old: [string, Entry][], nowMs: number): Promise<void> {
    for (const [, entry] of old) Object.assign(entry, { changedMs: undefined, isUnread: true });
    this.memory.sinceMs = Math.min(nowMs, old.at(-NEWEST_CHECKED - 1)?.[1].writtenMs ?? 0);
    for (const [name, entry] of old.slice(-NEWEST_CHECKED)) {
      const file = await readLines(join(this.folder, name)).catch(() => undefined);
      const news = file && (await this.listener.run(lastPageOf(file, this.listener.read)));
      this.remember(name, entry, news?.bookmark ?? NO_LINES, nowMs);
      entry.isUnread = !news;
      if (news?.pages[0]?.reading && nowMs - entry.writtenMs < LATE_MS) this.listener.onRecent?.(news.pages[0].text);
    }
    this.listener.onMemory(this.memory);
  }

  private findMissed(old: [string, Entry][], nowMs: number): void {
    const { sinceMs } = this.memory;
    for (const [index, [name, entry]] of old.entries()) {
      const read = this.readOf(name);
      const isChanged = read
        ? read.size !== entry.size || read.writtenMs !== entry.writtenMs
        : entry.writtenMs > sinceMs;
      // Months of these must not hold up tonight's call.
      const isRenamed = this.memory.files.some(({ writtenMs }) => writtenMs === entry.writtenMs);
      const isSkipped =
        isChanged && !read && !isRenamed && nowMs - entry.writtenMs > STALE_MS && index < old.length - NEWEST_CHECKED;
      if (isSkipped) this.memory = { ...this.memory, sinceMs: entry.writtenMs };
      this.skipped += Number(isSkipped);
      if (isChanged && !isSkipped) entry.isMissed = true;
      else Object.assign(entry, { changedMs: undefined, isUnread: !read });
    }
  }

  private readOf(name: string) {
    return this.memory.files.find((file) => file.name === hashOf(name));
  }

  private remember(name: string, { size, writtenMs }: Entry, bookmark: Bookmark, nowMs: number): void {
    this.memory = withFileRead(this.memory, { ...bookmark, name: hashOf(name), size, writtenMs }, nowMs);
  }

  private async list(): Promise<Set<string> | undefined> {
    let [names, fault]: [Set<string>?, string?] = [];
    try {
      const items = await readdir(this.folder, { withFileTypes: true });
      names = new Set(items.filter((item) => item.isFile() && !NOT_A_PAGE.test(item.name)).map(({ name }) => name));
    } catch (error) {
      fault = unreadableFile(this.folder, error).message.replace('no such file', 'no such folder');
    }
    if (fault !== this.fault) this.listener.onFault((this.fault = fault));
    return names;
  }

  private due(names: Set<string>): string[] {
    const known = [...this.entries].sort(([, a], [, b]) => b.writtenMs - a.writtenMs);
    const shares = Math.ceil(known.length / OTHERS_CHECKED);
    const share = this.turn++ % shares;
    const checked = known.filter(([, { changedMs }], i) => i < NEWEST_CHECKED || changedMs || i % shares === share);
    return [...checked.map(([name]) => name), ...[...names].filter((name) => !this.entries.has(name))];
  }

  private async check(name: string, nowMs: number): Promise<void> {
    const stats = await stat(join(this.folder, name)).catch(() => undefined);
    const known = this.entries.get(name);
    if (stats && (known?.size !== stats.size || known.writtenMs !== stats.mtimeMs))
      this.entries.set(name, { ...known, size: stats.size, writtenMs: stats.mtimeMs, changedMs: nowMs });
  }

  /** The file's own, unless it is a log that was rolled to this name, or the same page written anew. */
  private bookmarkFor(name: string, { size, writtenMs }: Entry, { lines }: FileLines): Bookmark {
    const own = this.readOf(name);
    const isAnew = (file: ReadFile) => {
      const hasGainedEnding = size > file.size && size - file.size <= LONGEST_ENDING_BYTES;
      const apartMs = Math.abs(writtenMs - file.writtenMs);
      return isSamePage(file, lines) && (file === own ? apartMs > SAME_WRITING_MS : apartMs > 0 && !hasGainedEnding);
    };
    const stands = (file: ReadFile) =>
      [...this.entries].some(([other, each]) => each.writtenMs === file.writtenMs && hashOf(other) === file.name);
    const [best] = this.memory.files
      .filter((file) => !isAnew(file))
      .map((file) => ({ file, seen: linesSeen(file, lines) ?? 0 }))
      // A file that starts with the last page of another, which still stands as it was, is not that file.
      .filter(
        ({ file, seen }) =>
          seen === 0 || file === own || seen > file.pageLines || seen >= file.lines.length || !stands(file),
      )
      .sort((a, b) => b.seen - a.seen);
    return best?.seen ? best.file : own && !isAnew(own) ? own : NO_LINES;
  }

  private async handOn(name: string, entry: Entry, nowMs: number, isLatest: boolean): Promise<void> {
    const quietMs = nowMs - (entry.changedMs ?? nowMs);
    const mayWait = quietMs < UNFINISHED_SETTLE_MS;
    const doubt = entry.isMissed ? 'missed' : nowMs - entry.writtenMs > LATE_MS ? 'late' : undefined;
    const finish = ({ pages, bookmark }: Pick<News, 'bookmark'> & { pages: FolderPage[] }) => {
      Object.assign(entry, { changedMs: undefined, isMissed: false, isUnread: false, toldLocked: false });
      this.remember(name, entry, bookmark, nowMs);
      for (const page of pages) this.listener.onPage({ ...page, doubt });
      this.listener.onMemory(this.memory);
    };
    let file: FileLines;
    try {
      file = await readLines(join(this.folder, name));
    } catch (error) {
      const page = { text: '', fault: messageOf(error) };
      if (mayWait) return;
      if (isDamaged(error)) return finish({ pages: [page], bookmark: this.readOf(name) ?? NO_LINES });
      if (quietMs < TELL_LOCKED_MS || entry.toldLocked) return;
      entry.toldLocked = true;
      return this.listener.onPage({ ...page, doubt });
    }
    const { pages, bookmark } = await this.listener.run(
      newsSince(this.bookmarkFor(name, entry, file), file, this.listener.read),
    );
    const last = pages.at(-1);
    if (last && isLatest && mayWait && pages.length < MAX_PAGES_AT_ONCE && !looksWhole(last, file)) return;
    const kept =
      entry.isMissed && nowMs - entry.writtenMs > STALE_MS ? [] : pages.slice(entry.isUnread ? -1 : -MAX_PAGES_AT_ONCE);
    this.skipped += pages.length - kept.length;
    const tooLarge = { text: '', fault: `A page in ${name} is too large: the limit is ${MAX_PAGE_BYTES / 1024} KB.` };
    finish({ pages: kept.map(({ text, follows, reading }) => (reading ? { text, follows } : tooLarge)), bookmark });
  }
}

const LOOK_EVERY_MS = 400;

/** Gives the function that stops the watch. */
export function watchFolder(folder: string, listener: FolderListener, saved?: FolderMemory): () => void {
  let stopped = false;
  const whileWatching: FolderListener = {
    ...listener,
    onPage: (page) => stopped || listener.onPage(page),
    onRecent: (text) => stopped || listener.onRecent?.(text),
    onMemory: (memory) => stopped || listener.onMemory(memory),
    onFault: (message) => stopped || listener.onFault(message),
  };
  const pages = new PageFolder(folder, whileWatching, saved);
  const look = async () => {
    if (stopped) return;
    await pages.look().catch((error: unknown) => whileWatching.onFault(messageOf(error)));
    setTimeout(() => void look(), LOOK_EVERY_MS).unref();
  };
  void look();
  return () => void (stopped = true);
}
