// npm runs this before it packs the project, and when it installs it from git. Both need dist/, which git does not hold.
import { existsSync, lstatSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/**
 * For `npm install --global GIT-URL`, npm runs a second npm in a temporary clone, and passes --global on to it. That
 * one sets aside the folder being installed and links the clone in its place, so the install breaks when the clone is
 * deleted. This puts the folder back.
 */
function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: inClone, npm_config_global: global, npm_config_global_prefix: prefix } = process.env;
  if (!inClone || global !== 'true' || !prefix) return;
  const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const link = join(packages, 'turnout');
  if (!existsSync(link) || !lstatSync(link).isSymbolicLink() || realpathSync(link) !== realpathSync(root)) return;
  const setAside = readdirSync(packages).find((name) => /^\.turnout-\w{8}$/.test(name));
  if (!setAside) return;
  unlinkSync(link);
  renameSync(join(packages, setAside), link);
}

// `npm ci` runs this too, and that is how install.js installs: building then would be wasted, and could loop.
if (process.env.npm_command !== 'ci') {
  undoLinkToClone();
  await import('./install.js');
  await import('./build.js');
}
