import type { Readable, Writable } from 'node:stream';
import { reportOf } from '../../shared/errors';
import type { OnProgress } from '../../shared/progress';

/** All that a command takes from its process, so that tests can run one without a build. */
export interface Io {
  stdin(): Readable;
  stdout: Writable;
  stderr: Writable & { isTTY?: boolean };
  dataDir: string;
  workerFile: string;
  rendererDir: string;
  /** Resolves on Ctrl-C. */
  untilStopped(): Promise<unknown>;
}

/** Names come from map files, and a control character in one could drive the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ');

/** Waits for the write, so that a slow reader holds a batch back and a closed pipe ends it. */
export function printData(io: Io, text: string): Promise<void> {
  return new Promise((resolve) => io.stdout.write(`${text}\n`, () => resolve()));
}

export const printText = (io: Io, text: string) => printData(io, printable(text));
export const printJson = (io: Io, value: unknown) => printData(io, JSON.stringify(value));

export function warn(io: Io, message: string): void {
  io.stderr.write(`${printable(message)}\n`);
}

export function errorObject(error: unknown) {
  const { code, message, details } = reportOf(error);
  return { error: { code, message, ...details } };
}

/** On a terminal, one line that rewrites itself; in a log, a line for each stage. */
export async function withProgress<Value>(io: Io, work: (onProgress: OnProgress) => Promise<Value>): Promise<Value> {
  const { isTTY } = io.stderr;
  const CLEAR_LINE = '\r\x1b[K';
  let shown = '';
  try {
    return await work(({ stage, fraction }) => {
      const line = printable(isTTY ? `${stage} ${Math.floor(fraction * 100)}%` : stage);
      if (line !== shown) io.stderr.write(isTTY ? CLEAR_LINE + line : `${line}\n`);
      shown = line;
    });
  } finally {
    if (isTTY && shown) io.stderr.write(CLEAR_LINE);
  }
}
