import { spawn, spawnSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { turnout } from '../../tests/support/cli';
import { nmea, rmc } from '../../tests/support/drives';
import { scratchDir, scratchFile } from '../../tests/support/scratch';
import { receive } from './receiver';
import { BaudSearch } from './sources/serial';

const host = '127.0.0.1';
const PATIENCE = { timeout: 20_000, interval: 20 };
const fixAt = (second) =>
  rmc({ lat: 38.5, lon: -78.25, time: new Date(Date.UTC(2026, 2, 14, 0, 0, second)).toISOString() });

function listenTo(source) {
  const [seconds, statuses, stop] = [[], [], new AbortController()];
  const listener = {
    signal: stop.signal,
    onFix: ({ time }) => seconds.push(new Date(time).getUTCSeconds()),
    onStatus: ({ state, message }) => statuses.push(`${state}: ${message}`),
  };
  const running = receive(source, listener, { retryMs: 50, settleMs: 50, lapseMs: 300 });
  onTestFinished(() => (stop.abort(), running));
  let seen = 0;
  return {
    gets: (...wanted) => expect.poll(() => seconds, PATIENCE).toEqual(wanted),
    /** Waits for a status later than the last one waited for. */
    async says(pattern) {
      await expect.poll(() => statuses.slice(seen).join('\n'), PATIENCE).toMatch(pattern);
      seen = statuses.findIndex((status, index) => index >= seen && pattern.test(status)) + 1;
    },
  };
}

it('UDP: waits out another program, names each trouble, and hears the router again after a silence', async () => {
  const [holder, router] = [createSocket('udp4'), createSocket('udp4')];
  onTestFinished(() => void router.close());
  await once(holder.bind(0, host), 'listening');
  await once(router.bind(0, host), 'listening');
  const { port } = holder.address();
  const send = (text) => router.send(text, port, host);
  const refused = await turnout(['gps', `udp://${host}:${port}`], { untilStopped: () => new Promise(() => {}) });
  expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/another program holds/) });

  const rig = listenTo({ kind: 'udp', host, port });
  await rig.says(/trouble: .*another program holds/);
  holder.close();
  await rig.says(/no-data/);
  send('hello');
  await rig.says(/unreadable/);
  send(nmea('GPRMC,,V,,,,,,,,,,N'));
  await rig.says(/no-fix/);
  send(fixAt(1) + fixAt(2).trim());
  await rig.says(/good/);
  await rig.says(/no-data/);
  send('>RPV00003+3850000-0782500000000012;ID=7');
  await rig.gets(1, 2, 3);
});

it('TCP: reconnects to a router that goes away in mid-sentence and comes back', async () => {
  const serve = async (port, text) => {
    const server = createServer((socket) => (socket.end(text), server.close()));
    await once(server.listen(port, host), 'listening');
    return server.address().port;
  };
  const port = await serve(0, fixAt(1) + fixAt(2).slice(0, 30));
  const rig = listenTo({ kind: 'tcp', host, port });
  await rig.says(/trouble: .*nothing answers/);
  await serve(port, fixAt(3));
  await rig.gets(1, 3);

  const other = await serve(0, fixAt(4));
  const printed = await turnout(['gps', `tcp://${host}:${other}`, '--count', '1'], {
    untilStopped: () => new Promise(() => {}),
  });
  expect(printed.jsonLines).toMatchObject([{ lat: 38.5, time: '2026-03-14T00:00:04.000Z' }]);
});

it('plays a log to its end', async () => {
  const rig = listenTo({ kind: 'log', path: scratchFile('drive.log', fixAt(1) + fixAt(2)) });
  await rig.says(/ended/);
  await rig.gets(1, 2);
});

const hasSocat = !spawnSync('socat', ['-V']).error;
if (!hasSocat) console.warn('The serial port test needs socat.');

describe.skipIf(!hasSocat && process.env.TURNOUT_REAL_DATA !== 'required')('serial', () => {
  async function plugIn(path) {
    const socat = spawn('socat', ['-', `pty,raw,echo=0,link=${path}`]);
    onTestFinished(() => void socat.kill());
    await expect.poll(() => existsSync(path), PATIENCE).toBe(true);
    return socat;
  }

  it('finds a receiver, loses it and finds it again, and names a port that is held', { timeout: 60_000 }, async () => {
    const path = join(scratchDir(), 'gps0');
    const rig = listenTo({ kind: 'serial', path });
    await rig.says(/trouble: .*not plugged in/);
    const first = await plugIn(path);
    await rig.says(/no-data: .*4800 baud/);
    first.stdin.write(fixAt(1));
    await rig.gets(1);
    const second = await turnout(['gps', path], { untilStopped: () => new Promise(() => {}) });
    expect(second).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/another program holds the port/) });

    first.kill();
    await rig.says(/trouble: .*not plugged in/);
    const again = await plugIn(path);
    await rig.says(/no-data/);
    again.stdin.write(Buffer.from([0xf8, 0x80, 0x78, 0xfe]));
    await rig.says(/9600 baud/);
    again.stdin.write(fixAt(2));
    await rig.gets(1, 2);
  });
});

it('keeps a proven baud rate through silence and one spell of noise, but not two', () => {
  const search = new BaudSearch();
  const rates = [false, false, true, null, null, null, null, false, true, false, false].map((heard) => {
    if (heard !== null) search.hear(heard);
    search.review();
    return search.baud;
  });
  expect(rates).toEqual([9600, ...Array(9).fill(38400), 115200]);
});
