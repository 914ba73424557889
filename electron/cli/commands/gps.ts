import { createReadStream } from 'node:fs';
import type { Command } from 'commander';
import { TurnoutError } from '../../../shared/errors';
import type { GpsSource } from '../../../shared/gps/settings';
import { readLog } from '../../gps/read-log';
import { receive } from '../../gps/receiver';
import { sourceNamed } from '../../gps/source-name';
import { printJson, warn, type Io } from '../io';
import { numberBetween, optionsOf, refuseUsage } from '../options';

async function printLog(path: string, count: number, io: Io): Promise<void> {
  const name = path === '-' ? 'standard input' : path;
  let printed = 0;
  for await (const fix of readLog(path === '-' ? io.stdin() : createReadStream(path), name)) {
    await printJson(io, fix);
    if (++printed >= count) return;
  }
  if (printed === 0) throw new TurnoutError('not-found', `There is no valid NMEA or TAIP fix in ${name}.`);
}

/** A port that cannot be opened at all is a mistake to report. A router may just be starting, so it is waited for. */
async function printLive(source: GpsSource, count: number, io: Io): Promise<void> {
  const stop = new AbortController();
  void io.untilStopped().then(() => stop.abort());
  let printed = 0;
  let isPatient = source.kind === 'tcp';
  let refusal: string | undefined;
  await receive(source, {
    signal: stop.signal,
    onFix(fix) {
      if (printed++ < count) void printJson(io, fix);
      if (printed >= count) stop.abort();
    },
    onStatus({ state, message }) {
      if (state === 'connecting') return;
      isPatient ||= state !== 'trouble';
      if (isPatient) return warn(io, state === 'trouble' ? `${message} Trying again.` : message);
      refusal = message;
      stop.abort();
    },
  });
  if (refusal) throw new TurnoutError('bad-input', refusal);
}

async function run(name: string, command: Command, io: Io): Promise<void> {
  const { baud, count = Infinity } = optionsOf<{ baud?: number; count?: number }>(command);
  const source = await sourceNamed(name);
  if (source.kind === 'serial') return printLive({ ...source, baud }, count, io);
  if (baud !== undefined) refuseUsage(`--baud is for a serial port, and ${name} is not one.`);
  return source.kind === 'log' ? printLog(source.path, count, io) : printLive(source, count, io);
}

export function addGps(program: Command, io: Io): void {
  program
    .command('gps')
    .description('print a JSON line for each valid NMEA or TAIP fix')
    .argument('<source>', 'a file (- is standard input), udp://ADDRESS:PORT, tcp://HOST:PORT or a serial port')
    .option('--baud <rate>', 'the serial speed (default: find it)', numberBetween(300, 921_600, { whole: true }))
    .option('--count <fixes>', 'stop after this many', numberBetween(1, 1e9, { whole: true }))
    .action((name: string, _options, command: Command) => run(name, command, io));
}
