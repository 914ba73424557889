import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export function appDataDir(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Electron's `userData` folder, worked out without Electron so that `turnout preview` shares it. */
export function defaultDataDir(env = process.env): string {
  return env.TURNOUT_DATA_DIR ? resolve(env.TURNOUT_DATA_DIR) : join(appDataDir(env), 'Turnout');
}
