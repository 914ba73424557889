import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs npm in the project's folder, and exits if it fails. It prints to standard error, as `npm pack` owns the output.
 * @param {string} words
 */
export function npm(words) {
  // Through a shell, because npm is a .cmd file on Windows.
  const { status } = spawnSync(`npm ${words}`, { cwd: root, stdio: ['inherit', 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
