import { once } from 'node:events';
import { chooseLauncher, previewLauncher } from './launch.js';

/** Electron fails within this time where the system lacks a library or forbids its sandbox. */
const STARTING_MS = 10_000;

let app = chooseLauncher(process.argv.slice(2))();
let stopping = false;
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    stopping = true;
    app.kill();
  });
}

const startedAt = Date.now();
let [exitCode] = await once(app, 'exit').catch(() => [1]);
if (exitCode !== 0 && !stopping && app.spawnfile !== process.execPath && Date.now() - startedAt < STARTING_MS) {
  app = previewLauncher('Electron would not start here')();
  [exitCode] = await once(app, 'exit');
}
process.exit(exitCode ?? 1);
