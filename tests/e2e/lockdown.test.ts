import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../build/run.js';
import { launch } from './launch';

const REFUSED = { ok: false, error: { message: 'Only the Turnout window may ask.' } };

async function startWitness() {
  const heard = [];
  const server = createServer((request, response) => response.end(String(heard.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { heard, url: `http://127.0.0.1:${server.address().port}/` };
}

test('the window has no Node, no network and no way out, and only it may ask the engine', async () => {
  const { heard, url } = await startWitness();
  const { app, page, call, errors, networkUse } = await launch();
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  expect(await page.evaluate('Notification.requestPermission()')).toBe('denied');
  await expect(call('map.open', { paths: 'x' })).rejects.toThrow(/"paths"/);
  await expect(call('constructor', {})).rejects.toThrow(/no request called/);
  await expect(call(['app.state'])).rejects.toThrow(/no request called/);
  expect(await page.evaluate('Object.keys(turnout).sort()')).toEqual(['call', 'on', 'pathOf']);
  expect(
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences()),
  ).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    webSecurity: true,
    nodeIntegration: false,
    webviewTag: false,
    experimentalFeatures: false,
    allowRunningInsecureContent: false,
  });

  await expect(page.evaluate((url) => fetch(url), url)).rejects.toThrow(/Failed to fetch/);
  expect(errors.splice(0).join()).toContain('Content Security Policy');
  expect(await page.evaluate((url) => globalThis.open(url), url)).toBeNull();

  const home = page.url();
  const navigationStopped = await app.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return new Promise((resolve) => webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
  }, url);
  expect(navigationStopped).toBe(true);

  // A second window has no content security policy to stop it, and is not the one that the gateway serves.
  const stranger = await app.evaluate(
    async ({ BrowserWindow }, { url, home, preload }) => {
      const window = new BrowserWindow({ show: false, webPreferences: { preload } });
      const load = await window.loadURL(url).catch((error) => error.code);
      await window.loadURL(`${home}absent`).catch(() => {});
      return { load, reply: await window.webContents.executeJavaScript("turnout.call('app.state')") };
    },
    { url, home, preload: join(root, 'dist/preload.cjs') },
  );
  expect(stranger).toMatchObject({ load: 'ERR_BLOCKED_BY_CLIENT', reply: REFUSED });
  expect(heard).toEqual([]);

  // Nor is our own window served once it shows another page.
  const strayReply = await app.evaluate(async ({ BrowserWindow }) => {
    const window = BrowserWindow.getAllWindows().find((window) => window.isVisible());
    await window.loadURL('data:text/html,stray');
    return window.webContents.executeJavaScript("turnout.call('app.state')");
  });
  expect(strayReply).toMatchObject(REFUSED);

  // Shows that the network log, which other tests expect to be empty, does see a request that gets out.
  await app.evaluate(
    ({ session }, url) =>
      session
        .fromPartition('open')
        .fetch(url)
        .then(() => {}),
    url,
  );
  expect(heard).toEqual(['/']);
  expect(await networkUse()).toContain(url);
});
