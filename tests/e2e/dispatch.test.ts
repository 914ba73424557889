import { execFile } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { findElectron, sandboxArguments } from '../../build/launch.js';
import { writePack } from '../../electron/map/pack-file';
import { at, inventedTown } from '../support/invented-town';
import { scratchDir } from '../support/scratch';
import { expectTurns } from './cab';
import { launch } from './launch';

const FIRE =
  'CAD:FYI: ;STRUCF;102 N MAIN ST;5TH AV;SMOKE FROM GARAGE <img src=x onerror=alert(1)> [03/14/26 04:17:07 DISP4]';

const textOf = (page, name) => async () =>
  (await page.getByRole('region', { name, exact: true }).allInnerTexts()).join('');

test('pages come by folder, second launch and paste, and stay as recent calls', async () => {
  const [folder, pack] = [scratchDir(), join(scratchDir(), 'elmstead.turnout')];
  await writePack(pack, inventedTown());
  writeFileSync(join(folder, 'old.txt'), 'FIRE;8 MCADAM LN');
  const { app, page, call, dataDir, willChoose, clickMenu, screenshot, close } = await launch({ args: [pack] });
  const [card, prompt] = [textOf(page, 'Call'), textOf(page, 'New page')];
  await expect.poll(async () => (await call('app.state')).map.name).toBe('Elmstead');
  await call('settings.update', { homeStation: at(600, 0) });

  await clickMenu('station');
  await page.getByText('Dispatch', { exact: true }).click();
  await willChoose(folder);
  await page.getByRole('button', { name: 'Choose a folder' }).click();
  await page.getByText('Watching for pages.').waitFor();

  // The station teaches a format in which the caller's address comes first.
  const format = page.getByRole('region', { name: 'Your page format' });
  await format.getByLabel('Try a page').fill('22 5TH AV|QX9|8 MCADAM LN');
  await format.getByText('Asks: The page also names 8 MCADAM LN').waitFor();
  await format.getByRole('button', { name: 'Mark its fields' }).click();
  for (const [name, start, end] of [
    ['Caller’s address', 0, 9],
    ['Nature', 10, 13],
    ['Address', 14, 25],
  ]) {
    await format.getByLabel('Sample page').evaluate((box, range) => box.setSelectionRange(...range), [start, end]);
    await format.getByRole('button', { name, exact: true }).click();
  }
  await format.getByText('Routes to 8 McAdam Lane').waitFor();
  await format.getByRole('button', { name: 'Save the format' }).click();
  await format.getByText('read by its marks').waitFor();

  await page.evaluate(`{
    globalThis.notes = 0;
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (at) { notes++; start.call(this, at); };
  }`);
  const isShown = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible());
  // Only Windows has levels of "on top", so the one that is asked for is all that can be seen here.
  await app.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    const setAlwaysOnTop = window.setAlwaysOnTop.bind(window);
    window.setAlwaysOnTop = (flag, level) => setAlwaysOnTop(flag, flag ? (globalThis.topLevel = level) : level);
    window.hide();
  });

  // Idle, even hidden and on the Station screen: no touch.
  writeFileSync(join(folder, 'new.txt'), `\uFEFF${FIRE}`, 'utf16le');
  await expectTurns(page, [/Quillfeather/, /right onto North Main/, /Arrive/]);
  await expect
    .poll(card)
    .toMatch(/STRUCF.*102 N Main St.*Quillfeather Drive and 5th Avenue.*USNG 18S UJ \d{4} \d{4}/is);
  expect(await card()).toContain('SMOKE FROM GARAGE <img src=x onerror=alert(1)>');
  expect([await isShown(), await page.evaluate('notes')]).toEqual([true, 4]);
  expect(await app.evaluate(() => globalThis.topLevel)).toBe('screen-saver');
  expect((await call('dispatch.status')).received).toHaveLength(1);

  // On a run: it asks.
  const link = 'turnout://call?address=22+5th+Ave&nature=GAS+LEAK';
  await promisify(execFile)(findElectron(), [join(import.meta.dirname, 'entry'), ...sandboxArguments, link], {
    env: { ...process.env, TURNOUT_DATA_DIR: dataDir },
  });
  await expect.poll(prompt).toContain('GAS LEAK · 22 5th Ave');
  expect(await card()).toMatch(/102 N Main St/i);
  await screenshot('dispatch-asks');
  await page.getByRole('button', { name: /Go to 22 Fifth Ave/ }).click();
  await expectTurns(page, [/left onto 5th Avenue/]);
  await page.getByRole('button', { name: 'End call' }).click();
  await expect.poll(prompt).toContain('Call that you left');
  await page.getByRole('region', { name: 'New page' }).getByRole('button', { name: 'Dismiss' }).click();

  const paste = async (text) => {
    await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await page.keyboard.press('Control+V');
  };
  await paste('ID#:26-03-01234 - UNIT:L9 - DISP: 21:06:25 - ER: - OUT:');
  await expect.poll(textOf(page, 'Message')).toContain('Closing report');
  expect(await card()).toBe('');
  await page.getByRole('region', { name: 'Message' }).getByRole('button', { name: 'Dismiss' }).click();
  await page.getByRole('button', { name: /^From/ }).click();
  await page.getByRole('combobox', { name: 'Start' }).focus();
  await paste('Nature: FIRE ALARM\nAddress: 100 MAIN ST\nID: 260010003');
  await page.getByRole('button', { name: /100 S Main St/ }).click();
  await expect.poll(card).toMatch(/FIRE ALARM.*100 S Main St/is);
  expect(await page.getByRole('combobox', { name: 'Destination' }).inputValue()).toBe('');
  await paste('CALL CANCELLED\nID: 260010003');
  await page.getByRole('region', { name: 'Canceled' }).getByRole('button', { name: 'End the call' }).click();
  await expect.poll(card).toBe('');

  await paste('22 5TH AV|ZULU|418 QUILLFEATHER DR');
  await expect.poll(card).toMatch(/418 Quillfeather.*ZULU|ZULU.*418 Quillfeather/s);
  await page.getByRole('button', { name: 'End call' }).click();

  // Each choice has its distance, its town and a pin, and one that is picked is exact.
  await page.getByRole('combobox', { name: 'Destination' }).fill('900 osi');
  await page.getByRole('img', { name: 'Suggestion 2: 900 Osier Road' }).waitFor();
  await page.getByRole('option', { name: /900 Osier Road Exact 2\.9 mi east · Fen Mills/ }).click();
  await expect.poll(card).toContain('900 Osier Road');
  expect(await card()).not.toContain('Approximate');
  await page.getByRole('button', { name: 'End call' }).click();

  rmSync(folder, { recursive: true });
  await page.getByText('dispatch folder lost').waitFor();
  await close();

  const again = await launch({ dataDir });
  await again.page.getByRole('button', { name: /102 N Main St/ }).click();
  await expect.poll(textOf(again.page, 'Call')).toContain('SMOKE FROM GARAGE');
});
