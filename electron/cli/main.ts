import { join } from 'node:path';
import { defaultDataDir } from '../app/data-dir';
import { runCli } from './run';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0);
  process.stderr.write(`turnout: Cannot write the output: ${error.message}\n`);
  process.exit(2);
});
process.stderr.on('error', () => {});

void runCli(process.argv.slice(2), {
  stdin: () => process.stdin,
  stdout: process.stdout,
  stderr: process.stderr,
  dataDir: defaultDataDir(),
  workerFile: join(__dirname, 'worker.cjs'),
  rendererDir: join(__dirname, 'renderer'),
  untilStopped: () => new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve)),
}).then((exitCode) => {
  process.exitCode = exitCode;
});
