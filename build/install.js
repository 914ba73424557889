// Installs the packages if need be, so that `npm start` or `npm test` is the only command a fresh clone needs.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.js';

/** @param {string[]} path */
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

const { dependencies, devDependencies } = readJson('package.json');
const { packages: locked } = readJson('package-lock.json');

/**
 * By version and not by date, which a copy or a checkout changes.
 * @param {string} name
 */
function isInstalled(name) {
  const folder = `node_modules/${name}`;
  if (!existsSync(join(root, folder, 'package.json'))) return false;
  return !locked[folder] || readJson(folder, 'package.json').version === locked[folder].version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing packages…');
  // An npm that runs this passes its own flags on, such as those of `npm install --global` or `npm pack --dry-run`.
  npm('ci --prefix . --global=false --dry-run=false --include=dev --no-audit --no-fund --loglevel=error');
}
