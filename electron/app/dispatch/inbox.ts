import type { DispatchStatus } from '../../../shared/contract/dispatch';
import type { Doubt } from '../../../shared/dispatch/doubt';
import type { IncomingPage, PageReading } from '../../../shared/dispatch/page';
import { messageOf } from '../../../shared/errors';
import type { Point } from '../../../shared/geometry';
import { folderMemoryFormat, type FolderMemory } from '../../dispatch/folder/folder-memory';
import { watchFolder, type FolderListener, type FolderPage } from '../../dispatch/folder/page-folder';
import { plainText } from '../../dispatch/plain-text';
import { readPage } from '../../dispatch/read-page';
import type { JsonStore } from '../../files/json-store';
import { callOf } from '../call/runner';
import { inSlices } from '../large-maps/in-slices';
import type { Session } from '../session';

const MAX_KEPT = 20;
/** Fewer words than this, with no location, are a search that failed. */
const MIN_PAGE_WORDS = 6;

const withDoubt = (reading: PageReading, doubt: Doubt): PageReading => ({
  ...reading,
  doubts: [doubt, ...reading.doubts],
});

/** Where every page arrives, however it was sent, and is read and handed to the call. */
export class Inbox {
  private received: IncomingPage[] = [];
  private folderFault?: string;
  private stopWatching?: () => void;
  private readonly memory: JsonStore<FolderMemory | null>;
  private remembering: Promise<unknown> = Promise.resolve();

  constructor(private readonly session: Session) {
    this.memory = session.data.store(folderMemoryFormat);
    const started = Promise.all([this.memory.opened, callOf(session).ready]).then(() =>
      this.watch({ catchesUp: true }),
    );
    session.onSettingsChange((now, before) => {
      if (now.dispatch.folder !== before.dispatch.folder) void started.then(() => this.watch());
    });
    session.onDispose(async () => {
      await started;
      this.stopWatching?.();
      await this.remembering;
    });
  }

  get status(): DispatchStatus {
    return { folderFault: this.folderFault, received: this.received };
  }

  receive(text: string, source: IncomingPage['source']): void {
    try {
      this.post(this.read(text), source);
    } catch (error) {
      this.refuse(messageOf(error), source);
    }
  }

  refuse(fault: string, source: IncomingPage['source']): void {
    this.post(this.read(''), source, { fault });
  }

  /** False for text that is only a place, which the search box handles better. */
  paste(text: string, surely = false): boolean {
    if (text.trim() === '') return false;
    const reading = this.read(text);
    const { page, places } = reading;
    const best = this.session.map.search.find(text, { near: this.near }).results.at(0);
    const saysMore = Boolean(page.nature ?? page.notes) || page.crossStreets.length > 0 || !best;
    const looksLikePage = places.length > 0 ? saysMore : !best && page.text.split(/[\s;/|]+/).length >= MIN_PAGE_WORDS;
    const isPlace = best !== undefined && best.match !== 'approximate';
    const isFromDispatch = (page.kind ?? 'call') !== 'call' || page.incident !== undefined;
    const isPage = surely || page.text.includes('\n') || ((looksLikePage || isFromDispatch) && !isPlace);
    if (isPage) this.post(reading, 'paste');
    return isPage;
  }

  /** For a page that was taken for a notice or a report, which the crew says is a call. */
  takeAsCall(text: string): void {
    const reading = this.read(text);
    // An update is never routed untouched.
    this.post({ ...reading, page: { ...reading.page, kind: 'update' } }, 'paste');
  }

  forget(): void {
    this.received = [];
    this.session.emit('dispatch.changed', this.status);
  }

  /** Places that fit equally are ordered by their distance from here. */
  private get near(): Point | undefined {
    return callOf(this.session).view.origin?.place ?? this.session.settings.homeStation ?? undefined;
  }

  private read(text: string): PageReading {
    return readPage(this.session.map.search, text, this.near, { format: this.session.settings.pageFormat });
  }

  /** An update may give only another lot. If the map has that lot, the crew is offered the way to it. */
  private withNewDoor(reading: PageReading): PageReading {
    const { unit, where, incident } = reading.page;
    const own = callOf(this.session).view.call?.page;
    if (!unit || where || !own?.where || !incident || incident !== own.incident) return reading;
    const [door] = this.session.map.search.find(`${own.where} #${unit}`, { finished: true }).results;
    return door?.isAtUnit ? { ...reading, page: { ...reading.page, where: own.where }, places: [door] } : reading;
  }

  private post(
    reading: PageReading,
    source: IncomingPage['source'],
    more: Pick<IncomingPage, 'fault' | 'follows'> = {},
  ): void {
    const page = { ...this.withNewDoor(reading), ...more, source, at: new Date().toISOString() };
    callOf(this.session).send({ type: 'page', incoming: page });
    this.received = [page, ...this.received].slice(0, MAX_KEPT);
    this.session.emit('dispatch.arrived', { located: page.places.length > 0 });
    this.session.emit('dispatch.changed', this.status);
  }

  private fromFolder({ text, doubt, fault, follows }: FolderPage): void {
    const reading = this.read(text);
    this.post(doubt ? withDoubt(reading, { kind: doubt }) : reading, 'folder', {
      fault,
      follows: follows && plainText(follows),
    });
  }

  /** A page is marked as read only once its call is on the disk, so a loss of power can repeat it but never lose it. */
  private remember(memory: FolderMemory | null): void {
    this.remembering = this.remembering
      .then(() => callOf(this.session).save())
      .then((isSaved) => isSaved && this.memory.update(() => memory));
  }

  private watch({ catchesUp = false } = {}): void {
    const { folder } = this.session.settings.dispatch;
    const onFault = (message?: string) => {
      if (message === this.folderFault) return;
      this.folderFault = message;
      this.session.emit('dispatch.changed', this.status);
    };
    this.stopWatching?.();
    onFault();
    const saved = catchesUp && this.memory.value?.folder === folder ? this.memory.value : undefined;
    if (!saved && this.memory.value) this.remember(null);
    if (folder === null) return;
    // With no record of what was read, only the call knows which pages have been dealt with.
    const onRecent = (text: string) => {
      if (catchesUp && !callOf(this.session).pagesKept.includes(this.read(text).page.text))
        this.fromFolder({ text, doubt: 'missed' });
    };
    const listener: FolderListener = {
      read: (text) => this.read(text),
      run: inSlices,
      onPage: (page) => this.fromFolder(page),
      onMemory: (memory) => this.remember(memory),
      onRecent,
      onFault,
    };
    this.stopWatching = watchFolder(folder, listener, saved);
  }
}

const inboxes = new WeakMap<Session, Inbox>();

export function inboxOf(session: Session): Inbox {
  const inbox = inboxes.get(session) ?? new Inbox(session);
  inboxes.set(session, inbox);
  return inbox;
}
