import { appendFileSync, mkdirSync, readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDir } from '../../tests/support/scratch';
import { PageFolder } from './page-folder';

/** A watched folder with a clock that the test winds. A page looks whole once it has a semicolon. */
async function watched(files = {}) {
  const folder = join(scratchDir(), 'pages');
  mkdirSync(folder);
  const path = (name) => join(folder, name);
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
  const [pages, faults] = [[], []];
  const watcher = new PageFolder(folder, {
    looksWhole: (text) => text.includes(';'),
    onPage: (page) => pages.push(page),
    onFault: (message) => faults.push(message),
  });
  let nowMs = Date.now();
  await watcher.look(nowMs);
  async function wait(seconds) {
    for (let i = 0; i < seconds * 2; i++) await watcher.look((nowMs += 500));
    return pages.map(({ text, fault }) => fault ?? text);
  }
  return { folder, path, pages, faults, wait };
}

test('only new files are pages, once each, and none is touched', async () => {
  const { folder, path, wait } = await watched({ 'old.txt': 'OLD;1' });
  writeFileSync(path('new.txt'), Buffer.from('FIRE;25 Praça', 'latin1'));
  writeFileSync(path('next.tmp'), 'NOT YET;2');
  expect(await wait(5)).toEqual(['FIRE;25 Praça']);
  expect(readdirSync(folder).sort()).toEqual(['new.txt', 'next.tmp', 'old.txt']);
});

test('a half-written file is waited for, and read again if it grows later still', async () => {
  const { path, wait } = await watched();
  writeFileSync(path('a'), 'FIRE');
  expect(await wait(2)).toEqual([]);
  appendFileSync(path('a'), ';418 QUILL');
  await wait(2);
  appendFileSync(path('a'), 'FEATHER DR');
  expect(await wait(2)).toEqual(['FIRE;418 QUILL', 'FIRE;418 QUILLFEATHER DR']);
});

test('one file may be overwritten or added to for each call', async () => {
  const { path, wait } = await watched({ log: 'OLD;1\n', current: 'OLD;1' });
  appendFileSync(path('log'), 'FIRE;2\n');
  await wait(20);
  appendFileSync(path('log'), 'EMS;3\n');
  await wait(2);
  writeFileSync(path('current'), 'MVA;44');
  expect(await wait(2)).toEqual(['FIRE;2\n', 'EMS;3\n', 'MVA;44']);
});

test('a folder that goes away is reported, and on its return only what is new is read', async () => {
  const { folder, pages, faults, wait } = await watched({ 'old.txt': 'OLD;1' });
  renameSync(folder, `${folder}-away`);
  await wait(2);
  writeFileSync(`${folder}-away/missed.txt`, 'FIRE;2');
  utimesSync(`${folder}-away/missed.txt`, 1e9, 1e9);
  renameSync(`${folder}-away`, folder);
  await wait(2);
  expect(faults).toEqual([expect.stringContaining('no such folder'), undefined]);
  expect(pages).toEqual([{ text: 'FIRE;2', late: true }]);
});

test.each([
  ['x'.repeat(70_000), 'too large'],
  ['%PDF-1.7', 'damaged'],
])('a file that is no page is refused aloud (%#)', async (content, cause) => {
  const { path, wait } = await watched();
  writeFileSync(path('a'), content);
  expect(await wait(5)).toEqual([expect.stringContaining(cause)]);
});
