import { execFile } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { findElectron, sandboxArguments } from '../../build/launch.js';
import { scratchDir } from '../support/scratch';

// Playwright attaches too late to see this part of a launch, so the entry point does the work.
const KILLS_ITS_FIRST_PAGE = `
  const { app, Menu } = require('electron');
  app.once('browser-window-created', (_event, { webContents }) => {
    webContents.once('did-navigate', () => {
      console.log('stock menu:', Boolean(Menu.getApplicationMenu()?.items.some(({ role }) => role === 'help')));
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
    });
    webContents.once('render-process-gone', () =>
      setInterval(async () => {
        if (webContents.isCrashed() || !(await webContents.executeJavaScript('!!document.querySelector("input")'))) return;
        console.log('search box shown');
        app.exit();
      }, 200),
    );
  });
  require(${JSON.stringify(join(import.meta.dirname, 'entry/main.cjs'))});`;

test('a page that dies before the map has opened comes back', async () => {
  const entry = scratchDir();
  copyFileSync(join(import.meta.dirname, 'entry/package.json'), join(entry, 'package.json'));
  writeFileSync(join(entry, 'main.cjs'), KILLS_ITS_FIRST_PAGE);
  const { stdout } = await promisify(execFile)(findElectron(), [entry, ...sandboxArguments], {
    env: { ...process.env, TURNOUT_DATA_DIR: scratchDir() },
    timeout: 30_000,
    killSignal: 'SIGKILL',
  });
  expect(stdout).toContain('stock menu: false');
  expect(stdout).toContain('search box shown');
});
