import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { findElectron, sandboxArguments } from '../launch.js';
import { root } from '../run.js';
import { cacheDir, packFileOf, type MapName } from './maps';

export interface RunningApp {
  app: ElectronApplication;
  page: Page;
}

/** Playwright's own waiting backs off to half a second, which would blur the figure. */
async function inputFocused(page: Page): Promise<void> {
  const isFocused = () => page.evaluate(`document.activeElement?.tagName === 'INPUT'`).catch(() => false);
  for (const until = Date.now() + 30_000; !(await isFocused()); await sleep(10)) {
    if (Date.now() > until) throw new Error('No text box took the focus.');
  }
}

/** Resolves when a text box has the focus. The entry point first supplies a function that Playwright needs. */
async function start(mainSource: string, dataDir: string): Promise<RunningApp> {
  const executablePath = findElectron();
  if (!executablePath) throw new Error('Electron could not be had: set ELECTRON_OVERRIDE_DIST_PATH.');
  writeFileSync(join(dataDir, 'package.json'), JSON.stringify({ name: 'bench', version: '0.0.0', main: 'entry.cjs' }));
  writeFileSync(join(dataDir, 'entry.cjs'), `process.getBuiltinModule ??= require; ${mainSource}`);
  const app = await _electron.launch({
    executablePath,
    args: [dataDir, ...sandboxArguments, '--disable-gpu', '--js-flags=--expose-gc'],
    env: { ...process.env, TURNOUT_DATA_DIR: dataDir },
  });
  const page = await app.firstWindow();
  await inputFocused(page);
  return { app, page };
}

export function startEmptyWindow(dataDir: string): Promise<RunningApp> {
  const show = `new BrowserWindow({ width: 1366, height: 768 }).loadURL('data:text/html,<input autofocus>')`;
  return start(`const { app, BrowserWindow } = require('electron'); app.whenReady().then(() => ${show});`, dataDir);
}

export const startTurnout = (dataDir: string): Promise<RunningApp> =>
  start(`require(${JSON.stringify(join(root, 'dist/main.cjs'))});`, dataDir);

export function ask(page: Page, name: string, input?: unknown): Promise<unknown> {
  return page.evaluate(`turnout.call(${JSON.stringify(name)}, ${JSON.stringify(input)}).then((reply) => {
    if (!reply.ok) throw new Error(reply.error.message);
    return reply.value;
  })`);
}

export const mapDrawn = (page: Page) =>
  page.locator('.map-view [aria-busy=true]').first().waitFor({ state: 'detached' });

/** Runs `work` with a data folder in which a map is open and a home station set. */
export async function withMap(
  name: MapName,
  settings: object,
  work: (dataDir: string) => Promise<void>,
): Promise<void> {
  const pack = await packFileOf(name);
  const dataDir = mkdtempSync(join(cacheDir, 'data-'));
  try {
    const { app, page } = await startTurnout(dataDir);
    await ask(page, 'map.open', { paths: [pack] });
    await ask(page, 'settings.update', settings);
    await app.close();
    await work(dataDir);
  } finally {
    rmSync(dataDir, { recursive: true, force: true });
  }
}
