import { appendFileSync, mkdirSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { finish } from '../../../shared/steps';
import { at, inventedTown } from '../../../tests/support/invented-town';
import { scanPdf } from '../../../tests/support/page-documents';
import { PAGE_SHAPES } from '../../../tests/support/page-shapes';
import { scratchDir } from '../../../tests/support/scratch';
import { seededRandom } from '../../../tests/support/seeded-random';
import { createSearch } from '../../search';
import { plainText } from '../plain-text';
import { readPage } from '../read-page';
import { folderMemoryFormat } from './folder-memory';
import { PageFolder } from './page-folder';

const search = createSearch(inventedTown());
const [FIRE, FALL, CRASH] = ['FIRE;418 QUILLFEATHER DR', 'FALL;8 MCADAM LN', 'CRASH;1400 KESTREL PIKE'];

/** A watched folder with a clock that the test winds, and a memory that goes through its file's format. */
async function watched(files = {}) {
  const folder = join(scratchDir(), 'pages');
  mkdirSync(folder);
  let [nowMs, stored, watcher] = [Date.now(), undefined, undefined];
  const [pages, faults] = [[], []];
  const path = (name) => join(folder, name);
  const writer = (write) => (name, content) => {
    write(path(name), content);
    utimesSync(path(name), ++nowMs / 1000, nowMs / 1000);
  };
  const [write, append] = [writer(writeFileSync), writer(appendFileSync)];
  const listener = {
    read: (text) => readPage(search, text),
    run: async (steps) => finish(steps),
    onPage: (page) => pages.push(page),
    onMemory: (memory) => (stored = JSON.stringify(folderMemoryFormat.encode(memory))),
    onFault: (message) => faults.push(message),
  };
  function restart(afterS = 0) {
    watcher = new PageFolder(folder, listener, stored && folderMemoryFormat.decode(JSON.parse(stored)));
    return watcher.look((nowMs += 1000 * afterS));
  }
  async function wait(seconds) {
    for (let i = 0; i < seconds; i++) await watcher.look((nowMs += 1000));
    return pages.map(({ text, fault }) => fault ?? text);
  }
  for (const [name, text] of Object.entries(files)) write(name, text);
  await restart();
  return { folder, path, write, append, pages, faults, wait, restart, stored: () => stored };
}

test('only new files are pages, once each, and none is touched or kept', async () => {
  const { folder, write, wait, stored } = await watched({ 'old.txt': FALL });
  write('new.txt', Buffer.from('FIRE;25 Praça da República', 'latin1'));
  write('next.tmp', CRASH);
  expect(await wait(5)).toEqual(['FIRE;25 Praça da República']);
  expect(readdirSync(folder).sort()).toEqual(['new.txt', 'next.tmp', 'old.txt']);
  expect(stored()).not.toMatch(/FIRE|FALL|\.txt/);
});

test('a half-written file is waited for, and read again if it grows later still', async () => {
  const { write, append, wait, pages } = await watched();
  write('a', 'FIRE');
  expect(await wait(2)).toEqual([]);
  append('a', ';418 QUILL');
  await wait(5);
  append('a', 'FEATHER DR');
  expect(await wait(5)).toEqual(['FIRE;418 QUILL', FIRE]);
  expect(pages[1].follows).toBe('FIRE;418 QUILL');
});

test.each(['\n', '\r\n\r\n', '\f', '\n-----\n', ''])(
  'a call added to a log after %j is another, however soon',
  async (gap) => {
    const { append, wait, pages } = await watched({ log: FALL });
    append('log', gap + FIRE);
    await wait(2);
    append('log', gap + CRASH);
    expect(await wait(2)).toEqual([FIRE, CRASH]);
    expect(pages.map(({ follows }) => follows)).toEqual([undefined, undefined]);
  },
);

test.each([
  ['PD ON SCENE', `${FIRE}\nPD ON SCENE`],
  ['SMOKE SEEN FROM 410 QUILLFEATHER DR', `${FIRE}\nSMOKE SEEN FROM 410 QUILLFEATHER DR`],
  ['E4 CANCEL PER PD', 'E4 CANCEL PER PD'],
])('%j, added to a call’s own file, belongs to that call, however late', async (note, text) => {
  const { write, append, wait, restart, pages } = await watched();
  write('a', `${FIRE}\n`);
  await wait(18);
  await restart(600);
  append('a', `${note}\n`);
  await wait(5);
  expect(pages.slice(1)).toEqual([{ text, follows: FIRE }]);
});

test.each([0, 5])('updates and cancellations in a log are pages of their own, %i s apart', async (seconds) => {
  const { append, wait } = await watched({ log: `${CRASH}\n` });
  const sent = [
    `Inc# 26-0101 ${FIRE}`,
    'Inc# 26-0101 SCENE NOT SECURE',
    'Inc# 26-0101 SCENE SECURE',
    'Inc# 26-0101 SCENE NOT SECURE',
    'E1 CANCEL PER PD',
    `Inc# 26-0102 ${FALL}`,
    'CANCEL Inc# 26-0102',
    'GAS LEAK;77 NOWHERE RD',
    'Inc# 26-0101 PD ON SCENE',
    'SEIZURE;16 OLD COURT RD',
  ];
  for (const text of sent) {
    append('log', `${text}\n`);
    await wait(seconds);
  }
  expect(await wait(5)).toEqual(sent);
});

test.each([
  [['14:01 FALL 8 MCADAM LN', '14:22 CARDIAC ARREST AT THE MARKET', '14:23 MVA BY THE WATER TOWER']],
  [[FALL, '10-50PI N MAIN ST / 5TH AV', 'FIRE ALARM COUNTY HOSPITAL']],
  [['FALL 418 QUILLFEATHER DR APT 7', 'CHEST PAIN 418 QUILLFEATHER DR APT 12']],
])('%j are calls of their own, written apart or together', async (sent) => {
  for (const seconds of [0, 5]) {
    const { append, wait, pages } = await watched();
    for (const text of sent) {
      append('log', `${text}\n`);
      await wait(seconds);
    }
    await wait(5);
    expect(pages).toEqual(sent.map((text) => ({ text })));
  }
});

test('a page that only repeats part of an earlier file is a page', async () => {
  const { write, wait } = await watched({ monday: `${CRASH}\n${FALL}\n`, current: `${FIRE}\nHIP` });
  write('tuesday', `${FALL}\n`);
  write('current', FIRE);
  expect(await wait(5)).toEqual([FALL, FIRE]);
});

test.each([
  'Nature: FIRE\nAddress: 100 N MAIN ST\nNotes: SMOKE\nEXPOSURE FIRE 102 N MAIN ST\nCHILD TRAPPED',
  'Nature: FALL\nAddress: 8 MCADAM LN\nCaller\nName: DOE\nAddress: 102 N MAIN ST',
  'Inc# 26-0100\nNature: FALL\nAddress: 8 MCADAM LN\nPrior calls:\n2025-004321 FIRE 8 MCADAM LN\n\nInc# 26-0100 page 2',
  'FALL\n8 MCADAM LN\n\nDISP 14:03 ENR 14:04 CLR 14:40',
  'FALL;8 MCADAM LN\nCANCELED',
])('%j is one page', async (text) => {
  const { write, wait } = await watched();
  write('a', text);
  expect(await wait(5)).toEqual([text]);
});

test.each(['utf8', 'utf16le'])('only the new part of a long log in %s is limited', async (encoding) => {
  const old = Array.from({ length: 9000 }, (_, i) => `Inc# 26-${10_000 + i} ${i % 2 ? FALL : CRASH}\n`).join('');
  const { append, wait } = await watched({ log: Buffer.from(`\uFEFF${old}`, encoding) });
  for (const text of [FIRE, `FIRE;102 N MAIN ST;${'x'.repeat(70_000)}`, FALL]) {
    append('log', Buffer.from(`${text}\n`, encoding));
    await wait(5);
  }
  expect(await wait(1)).toEqual([FIRE, expect.stringContaining('too large'), FALL]);
});

test.each([
  [
    'a list in JSON',
    (calls) =>
      JSON.stringify(
        calls.map(([nature, address]) => ({ nature, address })),
        null,
        1,
      ),
  ],
  [
    'a list in XML',
    (calls) =>
      `<Calls>${calls.map(([a, b]) => `<Call><Nature>${a}</Nature><Address>${b}</Address></Call>`).join('')}</Calls>`,
  ],
  [
    'a log with the newest first',
    (calls) =>
      calls
        .map((call) => call.join(';'))
        .reverse()
        .join('\n'),
  ],
])('%s gives each call once', async (_, fileOf) => {
  const calls = [FIRE, FALL, CRASH].map((text) => text.split(';'));
  const { write, wait } = await watched();
  for (const count of [1, 2, 3]) {
    write('calls', fileOf(calls.slice(0, count)));
    await wait(5);
  }
  expect((await wait(1)).map((text) => readPage(search, text).page.where)).toEqual(calls.map(([, where]) => where));
});

test('pages that came while it was down are all handed on, or counted once they are stale', async () => {
  const { write, wait, restart, pages } = await watched();
  for (let i = 0; i < 25; i++) write(`a${i}`, `${FIRE};Inc# 26-${1000 + i}`);
  await restart(1200);
  expect(await wait(5)).toHaveLength(25);
  expect(new Set(pages.splice(0).map(({ doubt }) => doubt))).toEqual(new Set(['missed']));
  for (let i = 0; i < 25; i++) write(`b${i}`, `${FIRE};Inc# 26-${2000 + i}`);
  await restart(24 * 3600);
  expect(await wait(5)).toEqual([expect.stringContaining('25 older pages')]);
  await restart();
  expect(await wait(5)).toHaveLength(1);
});

test('a folder that goes away is reported, and on its return only what is new is read', async () => {
  const { folder, pages, faults, wait } = await watched({ 'old.txt': FALL });
  renameSync(folder, `${folder}-away`);
  await wait(2);
  writeFileSync(`${folder}-away/missed.txt`, FIRE);
  utimesSync(`${folder}-away/missed.txt`, 1e9, 1e9);
  renameSync(`${folder}-away`, folder);
  await wait(2);
  expect(faults).toEqual([expect.stringContaining('no such folder'), undefined]);
  expect(pages).toEqual([{ text: FIRE, doubt: 'late' }]);
});

test.each([
  ['too large', () => 'x'.repeat(70_000)],
  ['too large', () => 'x'.repeat(700_000)],
  ['damaged', () => '%PDF-1.7'],
  ['scan', scanPdf],
])('a file that is no page is refused aloud, once: %s', async (cause, content) => {
  const { write, wait, restart } = await watched();
  write('a', await content());
  await wait(5);
  await restart();
  expect(await wait(5)).toEqual([expect.stringContaining(cause)]);
});

test('a record of version 1 opens whole', () => {
  const { version, ...fields } = JSON.parse(readFileSync('tests/fixtures/formats/page-folder-v1.json', 'utf8'));
  expect(folderMemoryFormat.encode(folderMemoryFormat.decode({ version, ...fields }))).toEqual(fields);
});

const ADDRESSES = ['102 N MAIN ST', '418 QUILLFEATHER DR', '8 MCADAM LN', '1400 KESTREL PIKE', '16 OLD COURT RD'];
const NATURES = ['STRUCTURE FIRE', 'FALL', 'CHEST PAIN', 'QX9', 'WIRES DOWN', 'GAS LEAK', 'SEIZURE'];

async function playStream(seed) {
  const { pick, next, below } = seededRandom(seed);
  const [name, shape] = Object.entries(PAGE_SHAPES)[seed % Object.keys(PAGE_SHAPES).length];
  const ending = pick(['\n', '\r\n', '\n\n', '\n----------\n']);
  const { write, append, path, wait, restart, pages } = await watched();
  const [raw, story] = [[], []];
  let held = [];
  for (let i = 0; i < 12; i++) {
    const call = {
      at: ADDRESSES[i % 5],
      nature: NATURES[i % 7],
      town: 'ELMSTEAD',
      a: '5TH AV',
      b: 'BRAM LN',
      ...at(20, 120),
    };
    const page = shape(call).replace(/4321|0311/, String(5000 + i));
    const text = page.replaceAll('\n', ending === '\r\n' ? ending : '\n') + ending;
    const how = pick(['append', 'append', 'in two writes', 'rewrite', 'drop the oldest', 'rename', 'start anew']);
    const then = pick(['wait', 'wait', 'no wait', 'restart', 'restart soon']);
    // A page that is overwritten before anyone has looked is the writer's loss.
    if (how === 'start anew' || how === 'drop the oldest') await wait(5);
    if (how === 'rename' && held.length > 0) renameSync(path('log'), path(`log.${i}`));
    if (how === 'rename' || how === 'start anew') held = [];
    if (how === 'drop the oldest') held = held.slice(1 + below(2));
    held.push(text);
    if (how === 'in two writes') {
      const cut = below(text.length);
      append('log', text.slice(0, cut));
      await (next() < 0.5 ? wait(2) : restart());
      append('log', text.slice(cut));
    } else if (how === 'append') append('log', text);
    else write('log', held.join(''));
    if (then === 'wait') await wait(pick([2, 5, 30]));
    if (then === 'restart soon') await wait(1);
    if (then.startsWith('restart')) await restart(pick([0, 900]));
    raw.push(page);
    story.push(`${how}, ${then}`);
  }
  await wait(5);
  const sent = raw.map(plainText);
  // A page that was read before its end came is finished by the next, which says so.
  const whole = pages.filter(({ text }, i) => pages[i + 1]?.follows !== text).map(({ text }) => plainText(text));
  // Until the next page has said enough to be told apart, its first words pass for a note.
  const got = whole.map((text, i) => {
    const more = text.slice(sent[i]?.length).replace(/^[\s-]+/, '');
    return raw[i + 1]?.startsWith(more) || sent[i + 1]?.startsWith(more.replace(/\s*<[^>]*$/, ''))
      ? text.slice(0, sent[i].length)
      : text;
  });
  expect(got, `seed ${seed}, ${name}: ${story.join('; ')}`).toEqual(sent);
}

test('a stream of pages gives each exactly once, however it is cut into appends, rewrites and restarts', async () => {
  for (let seed = 0; seed < 72; seed++) await playStream(seed);
});
