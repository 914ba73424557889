import { IDLE_VIEW, type Announcement, type CallView } from '../../../shared/call-view';
import type { Output } from '../../../shared/contract';
import type { TripRequest } from '../../../shared/contract/routes';
import { advance, viewOf } from '../../call/machine';
import { tripNow } from '../../call/planning';
import { parseSavedCall, type SavedCall } from '../../call/saved-call';
import { IDLE, type CallEvent, type Effect, type World } from '../../call/state';
import type { JsonStore } from '../../files/json-store';
import { faultFields } from '../fleet/log';
import type { Session } from '../session';
import { planCall, withEntrance } from './plan-call';
import { RecentCalls } from './recent-calls';

/** As fine as the fastest practice drive needs. */
const TICK_MS = 250;
const FILE_NAME = 'active-call.json';
/** A window that opens this soon after a page still sounds it. */
const MISSED_MS = 15_000;

const routingKey = ({ settings: { profile, apparatus, weights, homeStation, units }, learning }: Session) =>
  JSON.stringify([profile, apparatus, weights, homeStation, units, learning.revision]);

type ViewListener = (view: CallView, before: CallView) => void;

/** Runs the call's state machine: gives it events in order, carries out its effects, and tells the window. */
export class CallRunner {
  readonly recent: RecentCalls;
  /** Settles once the saved call has been taken up. Events wait until then. */
  readonly ready: Promise<void>;
  private readonly store: JsonStore<SavedCall | null>;
  private readonly listeners = new Set<ViewListener>();
  private readonly queue: CallEvent[] = [];
  private isBusy = true;
  private hasRead = false;
  private state = IDLE;
  private shown = { revision: 0, view: IDLE_VIEW };
  private lastAlert?: { announcement: Announcement; atMs: number };

  constructor(private readonly session: Session) {
    this.store = session.data.store<SavedCall | null>({
      fileName: FILE_NAME,
      title: 'The call',
      version: 3,
      maxBytes: 64 * 2 ** 20,
      empty: null,
      decode: (fields) => this.takeUp(parseSavedCall(fields, FILE_NAME)),
      // A damaged file is replaced before there is any call to save.
      encode: (saved) => saved ?? { version: 1, run: null },
    });
    this.recent = new RecentCalls(session.data);
    this.ready = Promise.all([this.store.opened, this.recent.opened]).then(() => {
      this.queue.push({ type: 'tick' });
      this.drain();
    });
    let { info } = session.map;
    let settingsKey = routingKey(session);
    // The session calls this for a change of map too, once the home station is that of the new map.
    session.onSettingsChange(() => {
      const [before, keyBefore] = [info, settingsKey];
      [info, settingsKey] = [session.map.info, routingKey(session)];
      if (info.id !== before.id || settingsKey !== keyBefore) this.send({ type: 'map-changed', before });
      if (info.importedAt !== before.importedAt) this.showRecent();
    });
    const clock = setInterval(() => this.isBusy || this.send({ type: 'tick' }), TICK_MS).unref();
    session.onDispose(() => {
      clearInterval(clock);
      return this.ready;
    });
  }

  get view(): CallView {
    return this.shown.view;
  }

  get revision(): number {
    return this.shown.revision;
  }

  /** The rig has a call, or is driving away from one. Until `ready`, this is false. */
  get active(): boolean {
    return this.view.phase !== 'idle';
  }

  get trip(): TripRequest | null {
    const trip = tripNow({ state: this.state, world: this.world });
    return trip && withEntrance(this.session, trip);
  }

  /** The text of every page that is in a log or among the messages. */
  get pagesKept(): string[] {
    const { call, waiting, ended, messages } = this.state;
    const incidents = [...(call ? [call] : []), ...waiting, ...ended.map((each) => each.call)];
    return [...incidents.flatMap(({ log }) => log), ...messages].map(({ text }) => text);
  }

  forNewWindow(): Output<'call.state'> {
    const { lastAlert } = this;
    const missed = lastAlert && Date.now() - lastAlert.atMs < MISSED_MS ? lastAlert.announcement : undefined;
    return { ...this.shown, missed, damage: this.store.notice };
  }

  /** Returns the function that stops listening. */
  onChange(listener: ViewListener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  send(event: CallEvent): void {
    this.queue.push(event);
    if (!this.isBusy) this.drain();
  }

  /** Gives whether all that has happened so far is on the disk. */
  save(): Promise<boolean> {
    return this.store.sync();
  }

  async forgetRecent(): Promise<void> {
    this.send({ type: 'forget-ended' });
    this.lastAlert = undefined;
    // A save that is under way has a temporary file of its own.
    await this.save();
    await this.recent.forget().finally(() => this.showRecent());
  }

  private get world(): World {
    const { map, settings } = this.session;
    const hasRouter = settings.gps.source?.kind === 'udp' || settings.gps.source?.kind === 'tcp';
    return { nowMs: Date.now(), map: map.info, home: settings.homeStation, units: settings.units, hasRouter };
  }

  /** Only the first reading counts: after it, the file is this runner's own writing. */
  private takeUp(saved: SavedCall | null): SavedCall | null {
    if (saved && !this.hasRead) {
      this.queue.unshift({ type: 'restored', saved });
      // Not before the store has taken in the file.
      setImmediate(() => this.isBusy || this.drain());
    }
    this.hasRead = true;
    return saved;
  }

  private drain(): void {
    this.isBusy = true;
    for (let event; (event = this.queue.shift());) {
      const next = event;
      this.guarded(() => {
        const { state, effects } = advance(this.state, next, this.world);
        this.state = state;
        this.publish();
        // Planning holds up this process, so the crew is alerted first.
        const isPlan = ({ type }: Effect) => Number(type === 'plan' || type === 'plan-likely');
        for (const effect of effects.sort((a, b) => isPlan(a) - isPlan(b))) this.guarded(() => this.run(effect));
      });
    }
    this.isBusy = false;
  }

  /** One fault must not stop the pages and fixes behind it. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.session.log.write('call-fault', faultFields(error));
      console.error(error);
    }
  }

  private publish(): void {
    const [view, before] = [viewOf(this.state), this.view];
    const changed = Object.entries(view).filter(([name, value]) => value !== before[name as keyof CallView]);
    if (changed.length === 0) return;
    const revision = this.revision + 1;
    this.shown = { revision, view };
    this.session.emit('call.changed', { revision, change: Object.fromEntries(changed) });
    if (this.active !== (before.phase !== 'idle')) this.session.emit('run.changed', { active: this.active });
    for (const listener of this.listeners) this.guarded(() => listener(view, before));
  }

  private run(effect: Effect): void {
    const { session } = this;
    switch (effect.type) {
      case 'plan':
        return planCall(session, effect.trip, (planned) => this.send({ type: 'planned', id: effect.id, ...planned }));
      case 'plan-likely':
        return planCall(session, effect.trip, ({ outcome }) =>
          this.send({ type: 'likely-planned', key: effect.key, route: outcome?.found ? outcome.route : undefined }),
        );
      case 'announce':
        if (effect.announcement.tone) this.lastAlert = { announcement: effect.announcement, atMs: Date.now() };
        return session.emit('call.announce', effect.announcement);
      case 'raise':
        return session.emit('call.raise', null);
      case 'remember':
        this.recent.remember(effect.call, session.map.info);
        return this.showRecent();
      case 'save':
        // The store goes on trying, and the window shows its trouble.
        return void this.store.update(() => effect.saved).then((isSaved) => (this.hasRead ||= isSaved));
    }
  }

  private showRecent(): void {
    this.session.emit('calls.changed', this.recent.on(this.session.map.info));
  }
}

const runners = new WeakMap<Session, CallRunner>();

export function callOf(session: Session): CallRunner {
  const runner = runners.get(session) ?? new CallRunner(session);
  runners.set(session, runner);
  return runner;
}
