import { stat } from 'node:fs/promises';
import { TurnoutError } from '../../shared/errors';
import type { GpsSource } from '../../shared/gps/settings';

const WINDOWS_PORT = /^(\\\\\.\\)?COM\d+$/i;
const STREAM_DEVICE = /^\/dev\/(stdin|null|fd\/\d+)$/;

/** What a SOURCE on the command line stands for. */
export async function sourceNamed(name: string): Promise<GpsSource> {
  const scheme = /^([a-z]{2,}):\/\//i.exec(name)?.[1].toLowerCase();
  if (!scheme) {
    const isDevice = !STREAM_DEVICE.test(name) && (await stat(name).catch(() => undefined))?.isCharacterDevice();
    return { kind: isDevice || WINDOWS_PORT.test(name) ? 'serial' : 'log', path: name };
  }
  const [, bracketed, plain, digits] = /:\/\/(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d+)\/?$/i.exec(name) ?? [];
  const port = Number(digits);
  if ((scheme === 'udp' || scheme === 'tcp') && port >= 1 && port <= 65535) {
    return { kind: scheme, host: bracketed ?? plain, port };
  }
  throw new TurnoutError(
    'usage',
    `Cannot read GPS from ${name}. Give a file, a serial port, tcp://HOST:PORT, or udp://ADDRESS:PORT with an address of this computer (0.0.0.0 for all of them).`,
  );
}
