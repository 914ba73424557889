import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../shared/errors';
import { secondsBetween, type Fix, type ReceiverStatus } from '../../shared/gps/fix';
import type { GpsSource } from '../../shared/gps/settings';
import { Decoder } from './decoder';
import { JumpFilter } from './jump-filter';
import { readLog } from './read-log';
import type { Link } from './sources/link';
import { connectTcp, listenUdp } from './sources/network';
import { readSerial } from './sources/serial';

export interface Listener {
  onFix(fix: Fix): void;
  /** Called only when the status changes. */
  onStatus(status: ReceiverStatus): void;
  signal: AbortSignal;
}

/** `lapseMs` outlasts two missed fixes from a router that sends one every 5 s. */
const TIMING = { retryMs: 1000, settleMs: 600, lapseMs: 12_000 };
type Timing = typeof TIMING;
type LiveSource = Exclude<GpsSource, { kind: 'log' }>;

const MAX_REPLAY_GAP_S = 10;

const pause = (waitMs: number, signal: AbortSignal) => sleep(waitMs, undefined, { signal }).catch(() => {});

/** One connection, from its opening to its loss. */
async function listenOnce(source: LiveSource, filter: JumpFilter, listener: Listener, timing: Timing): Promise<void> {
  const lastMs = { bytes: -Infinity, sentence: -Infinity, fix: -Infinity };
  let where: string | undefined;
  const diagnose = () => {
    if (!where) return;
    const isRecent = (atMs: number) => performance.now() - atMs < timing.lapseMs;
    const [state, message]: [ReceiverStatus['state'], string] = isRecent(lastMs.fix)
      ? ['good', `Receiving fixes on ${where}.`]
      : isRecent(lastMs.sentence)
        ? ['no-fix', `The receiver on ${where} has no fix. Its antenna needs a view of the sky.`]
        : isRecent(lastMs.bytes)
          ? ['unreadable', `The data on ${where} is not NMEA or TAIP.`]
          : ['no-data', `No data on ${where}.`];
    listener.onStatus({ state, message });
  };
  const decoder = new Decoder((read) => {
    for (const fix of filter.push(read)) {
      if (!fix.old) lastMs.fix = performance.now();
      listener.onFix(fix);
    }
  });
  const settle = setTimeout(() => (source.kind === 'udp' ? decoder.end() : decoder.settle()), timing.settleMs);
  const watch = setInterval(diagnose, timing.lapseMs / 12);
  const link: Link = {
    signal: listener.signal,
    opened(description) {
      where = description;
      diagnose();
    },
    data(bytes) {
      const before = decoder.sentences;
      decoder.push(bytes.toString('latin1'));
      const isSound = decoder.sentences > before;
      lastMs.bytes = performance.now();
      if (isSound) lastMs.sentence = lastMs.bytes;
      settle.refresh();
      diagnose();
      return isSound;
    },
  };
  try {
    if (source.kind === 'serial') await readSerial(source, link);
    else await (source.kind === 'udp' ? listenUdp : connectTcp)(source, link);
  } finally {
    clearTimeout(settle);
    clearInterval(watch);
    decoder.settle();
  }
}

/** Plays a log at the pace at which it was recorded. */
async function replay(path: string, { onFix, onStatus, signal }: Listener): Promise<void> {
  let last: Fix | undefined;
  for await (const fix of readLog(createReadStream(path), path)) {
    if (last) await pause(1000 * Math.min(Math.max(secondsBetween(last, fix), 0), MAX_REPLAY_GAP_S), signal);
    if (signal.aborted) return;
    onStatus({ state: 'good', message: `Playing ${basename(path)}.` });
    onFix((last = fix));
  }
  if (!last) throw new Error(`${basename(path)} holds no valid NMEA or TAIP fix.`);
  onStatus({ state: 'ended', message: `${basename(path)} has played to its end.` });
}

/** Reads a source until the signal is aborted, opening it again whenever it fails. Never rejects. */
export async function receive(source: GpsSource, { onFix, onStatus, signal }: Listener, timing = TIMING) {
  let shown = '';
  const listener: Listener = {
    signal,
    onFix,
    onStatus(status) {
      if (status.message !== shown && !signal.aborted) onStatus(status);
      shown = status.message;
    },
  };
  const complain = (error: unknown) => listener.onStatus({ state: 'trouble', message: messageOf(error) });
  listener.onStatus({ state: 'connecting', message: 'Connecting.' });
  if (source.kind === 'log') return replay(source.path, listener).catch(complain);
  const filter = new JumpFilter();
  while (!signal.aborted) {
    await listenOnce(source, filter, listener, timing).catch(complain);
    await pause(timing.retryMs, signal);
  }
}
