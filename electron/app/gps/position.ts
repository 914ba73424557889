import type { Fix, ReceiverStatus } from '../../../shared/gps/fix';
import { receive } from '../../gps/receiver';
import type { Session } from '../session';

const OFF: ReceiverStatus = { state: 'off', message: 'GPS is off.' };

/** Runs whichever source the settings name, and passes on its fixes and status. */
export class Position {
  private status = OFF;
  private last?: { fix: Fix; atMs: number };
  private stop = new AbortController();
  private running: Promise<void> = Promise.resolve();

  constructor(private readonly session: Session) {
    this.restart();
    session.onSettingsChange((now, before) => {
      if (JSON.stringify(now.gps.source) !== JSON.stringify(before.gps.source)) this.restart();
    });
    session.onDispose(() => {
      this.stop.abort();
      return this.running;
    });
  }

  get state() {
    const { status, last } = this;
    return { status, last: last && { fix: last.fix, ageMs: Date.now() - last.atMs } };
  }

  restart(): void {
    const { session } = this;
    const { source } = session.settings.gps;
    this.stop.abort();
    const { signal } = (this.stop = new AbortController());
    this.last = undefined;
    const onStatus = (status: ReceiverStatus) => session.emit('gps.status', (this.status = status));
    const onFix = (fix: Fix) => {
      if (fix.old || signal.aborted) return;
      this.last = { fix, atMs: Date.now() };
      session.emit('gps.fix', fix);
    };
    // The old source lets go of its port first, since the new one may want the same.
    if (source) this.running = this.running.then(() => receive(source, { signal, onStatus, onFix }));
    else if (this.status !== OFF) onStatus(OFF);
  }
}
