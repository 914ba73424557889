import type { DispatchStatus } from '../../../shared/contract/dispatch';
import type { IncomingPage, PageReading } from '../../../shared/dispatch/page';
import { messageOf } from '../../../shared/errors';
import type { Point } from '../../../shared/geometry';
import { watchFolder, type FolderPage } from '../../dispatch/page-folder';
import { readPage } from '../../dispatch/read-page';
import type { Session } from '../session';

const MAX_KEPT = 20;
const LATE = 'This page’s file is more than ten minutes old.';
/** Fewer words than this, with no location, are a search that failed. */
const MIN_PAGE_WORDS = 6;

/** Where every page arrives, however it was sent, and waits for the window. */
export class Desk {
  private waiting: IncomingPage[] = [];
  private received: IncomingPage[] = [];
  private folderFault?: string;
  private stopWatching?: () => void;

  constructor(private readonly session: Session) {
    this.watch();
    session.onSettingsChange((now, before) => now.dispatch.folder !== before.dispatch.folder && this.watch());
    session.onDispose(() => this.stopWatching?.());
  }

  get status(): DispatchStatus {
    return { folderFault: this.folderFault, received: this.received };
  }

  take(): IncomingPage[] {
    return this.waiting.splice(0);
  }

  receive(text: string, source: IncomingPage['source']): void {
    try {
      this.post(this.read(text), source);
    } catch (error) {
      this.refuse(messageOf(error), source);
    }
  }

  refuse(fault: string, source: IncomingPage['source']): void {
    this.post(this.read(''), source, fault);
  }

  /** False for text that is only a place, which the search box handles better. */
  paste(text: string, near?: Point, surely = false): boolean {
    if (text.trim() === '') return false;
    const reading = this.read(text, near);
    const { page, places } = reading;
    const best = this.session.map.search.find(text, { near }).results.at(0);
    const saysMore = Boolean(page.nature ?? page.notes) || page.crossStreets.length > 0 || !best;
    const looksLikePage = places.length > 0 ? saysMore : !best && page.text.split(/[\s;/|]+/).length >= MIN_PAGE_WORDS;
    const isPlace = best !== undefined && best.match !== 'approximate';
    const isPage = surely || page.text.includes('\n') || (looksLikePage && !isPlace);
    if (isPage) this.post(reading, 'paste');
    return isPage;
  }

  private read(text: string, near?: Point): PageReading {
    return readPage(this.session.map.search, text, near ?? this.session.settings.homeStation ?? undefined);
  }

  private post(reading: PageReading, source: IncomingPage['source'], fault?: string): void {
    const page = { ...reading, source, fault, at: new Date().toISOString() };
    this.waiting = [...this.waiting, page].slice(-MAX_KEPT);
    this.received = [page, ...this.received].slice(0, MAX_KEPT);
    this.session.emit('dispatch.arrived', { located: page.places.length > 0 });
    this.session.emit('dispatch.changed', this.status);
  }

  private fromFolder({ text, fault, late }: FolderPage): void {
    const reading = this.read(text);
    if (late) reading.page.cautions.push(LATE);
    this.post({ ...reading, doubtful: reading.doubtful || late }, 'folder', fault);
  }

  private watch(): void {
    const { folder } = this.session.settings.dispatch;
    const onFault = (message?: string) => {
      if (message === this.folderFault) return;
      this.folderFault = message;
      this.session.emit('dispatch.changed', this.status);
    };
    this.stopWatching?.();
    onFault();
    if (folder === null) return;
    const looksWhole = (text: string) => {
      const { places, doubtful } = this.read(text);
      return places.length === 1 && !doubtful;
    };
    this.stopWatching = watchFolder(folder, { looksWhole, onFault, onPage: (page) => this.fromFolder(page) });
  }
}

const desks = new WeakMap<Session, Desk>();

export function deskOf(session: Session): Desk {
  const desk = desks.get(session) ?? new Desk(session);
  desks.set(session, desk);
  return desk;
}
