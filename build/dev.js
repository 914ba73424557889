// Rebuilds on every edit. The window reloads itself for its own code; the app is restarted for the engine's.
import { once } from 'node:events';
import { build } from 'vite';
import { bundles } from './bundles.js';
import { chooseLauncher } from './launch.js';

process.env.TURNOUT_DEV = '1';
process.env.NODE_ENV = 'development';
const launch = chooseLauncher(process.argv.slice(2));

/**
 * Resolves after the first good build.
 * @param {import('vite').InlineConfig} config
 * @param {() => void} [onRebuild]
 */
async function watch(config, onRebuild) {
  const watcher = await build({ ...config, build: { ...config.build, watch: {} } });
  let built = false;
  await new Promise((resolve) => {
    if (!('on' in watcher)) throw new Error('Vite did not start watching');
    watcher.on('event', ({ code }) => {
      if (code !== 'BUNDLE_END') return;
      if (built) onRebuild?.();
      resolve((built = true));
    });
  });
}

/** @type {import('node:child_process').ChildProcess | undefined} */
let app;
/** @type {boolean} */
let restarting;

function restart() {
  restarting = app !== undefined;
  app?.kill();
}

const { engine, preload, window } = bundles('development');
await Promise.all([watch(engine, restart), watch(preload, restart), watch(window)]);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    restarting = false;
    app?.kill();
  });
}
do {
  restarting = false;
  app = launch();
  await once(app, 'exit');
} while (restarting);
process.exit();
