import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../run.js';

export function timeMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export async function timeAsyncMs(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export const median = (values: number[]): number => percentile(values, 0.5);

export const figure = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(value >= 1 ? 3 : 2);

export const spread = (timesMs: number[]): string =>
  `${figure(median(timesMs))} / ${figure(percentile(timesMs, 0.99))} ms`;

/** One line of the report. `met` is left out for a figure that has no target. */
export function report(measure: string, result: string, met?: boolean): void {
  console.log(`${met === undefined ? '      ' : met ? 'met   ' : 'MISSED'} ${measure}: ${result}`);
}

export const isInstalled = (program: string): boolean => !spawnSync(program, ['--help']).error;

export function run(program: string, args: string[], cwd?: string): string {
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr.slice(-500)}`);
  return stderr;
}

const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Runs the built command, start-up included. */
export function turnout(...args: string[]): { seconds: number; peakMb: number } {
  let stderr = '';
  const ms = timeMs(
    () => (stderr = run(process.execPath, ['--import', PRINT_PEAK, join(root, 'dist/cli.cjs'), ...args])),
  );
  return { seconds: ms / 1000, peakMb: Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024 };
}
