import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDir, scratchFile } from '../support/scratch';
import { expectTurns, SAMPLE_CALL, SAMPLE_TURNS } from './cab';
import { launch } from './launch';

test("a fleet's laptop takes the office's settings, and a PIN that never holds up a call", async () => {
  const fleet = { version: 1, defaults: { theme: 'day', laptop: { startWithSystem: true } }, locked: { units: 'us' } };
  const env = { TURNOUT_FLEET_FILE: scratchFile('fleet.json', fleet) };
  const { app, page, call, screenshot, resize, willChoose, clickMenu } = await launch({ env, size: [1024, 768] });
  const touch = (name) => page.getByRole('button', { name, exact: true }).click();
  async function dismiss(words) {
    const notice = page.locator('.notice').filter({ hasText: words });
    await notice.getByRole('button').last().click();
  }

  await touch('Station');
  await touch('Display');
  await page.getByRole('radio', { name: 'Metric' }).click();
  await dismiss('your IT office has locked');
  expect(await page.getByRole('radio', { name: 'Feet and miles' }).isChecked()).toBe(true);

  await touch('This laptop');
  await page.getByLabel('New PIN').fill('2468');
  await page.getByLabel('The same again').fill('2469');
  await touch('Set the PIN');
  await page.getByText('The two do not match').waitFor();
  await page.getByLabel('The same again').fill('2468');
  await touch('Set the PIN');
  await dismiss('The PIN is set');
  await screenshot('fleet-panel');

  await touch('Back to cab');
  await clickMenu('open-sample');
  await dismiss('first open the Station screen with its PIN');
  await call('settings.update', { theme: 'night' });
  await resize([683, 768]);
  await touch('Station');
  await page.keyboard.type('1111\n');
  await page.getByText('That is not the PIN').waitFor();
  await screenshot('fleet-pin');
  await call('dispatch.paste', { text: `CALL: STRUCTURE FIRE\nADDR: ${SAMPLE_CALL}`, surely: true });
  await page.getByText('Station is locked').waitFor({ state: 'detached' });
  await expectTurns(page, SAMPLE_TURNS);

  await clickMenu('station');
  for (const key of [...'2468', 'Open']) await touch(key);
  const path = join(scratchDir(), 'diagnostics.txt');
  await willChoose(path);
  await app.evaluate(() => void setTimeout(() => JSON.parse('Carrsbrook')));
  await touch('Save diagnostics');
  await page.getByText('Saved the diagnostics').waitFor();
  await screenshot('fleet-panel-narrow');
  expect(readFileSync(path, 'utf8')).toMatch(/"electron": .* page located=true.* uncaught error=SyntaxError/s);
  expect(readFileSync(path, 'utf8')).not.toMatch(/Carrsbrook|structure/i);

  // A test's display has no window manager to fill the screen, so this sees what the window is asked.
  await app.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].setFullScreen = (asked) => (globalThis.fullScreenAsked = asked);
  });
  await page.getByRole('switch', { name: 'Full screen' }).click();
  await expect.poll(() => app.evaluate(() => globalThis.fullScreenAsked)).toBe(true);
});
