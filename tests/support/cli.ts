import { dirname } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { runCli } from '../../electron/cli/run';
import { scratchDir, scratchFile } from './scratch';
import { workerFile } from './session';

function collector(onText = () => {}) {
  const stream = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        stream.text += chunk;
        onText();
        done();
      },
    }),
    { text: '' },
  );
  return stream;
}

/** Runs `turnout` in this process. `stdin` is text, bytes or a stream. */
export async function turnout(args, { stdin = '', ...io } = {}) {
  const { stdout = collector(), stderr = collector() } = io;
  const input = () => (stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)]));
  const exitCode = await runCli(args, { stdin: input, workerFile, ...io, stdout, stderr });
  return {
    exitCode,
    stdout: stdout.text,
    stderr: stderr.text,
    get json() {
      return JSON.parse(stdout.text);
    },
    get jsonLines() {
      const lines = stdout.text.trimEnd().split('\n');
      return lines.map((line) => JSON.parse(line));
    },
  };
}

export const toJsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');

/** Runs `turnout preview`, over a stand-in page, until the test ends. Gives its address. */
export function startPreview(args = []): Promise<string> {
  const rendererDir = dirname(scratchFile('index.html', '<title>Stand-in</title>'));
  const dataDir = scratchDir();
  return new Promise((resolve, reject) => {
    let stop;
    const stopped = new Promise((resolveStopped) => (stop = resolveStopped));
    const stdout = collector(() => resolve(stdout.text.trim()));
    const running = turnout(['preview', ...args], { stdout, dataDir, rendererDir, untilStopped: () => stopped });
    running.then(({ stderr }) => reject(new Error(stderr)), reject);
    onTestFinished(async () => {
      stop();
      await running;
    });
  });
}
