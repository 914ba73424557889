// Runs under Windows's Node, bundled, since only Windows refuses to read or replace a file that is open.
import assert from 'node:assert/strict';
import {
  closeSync,
  constants,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { defaultDataDir } from '../../electron/app/data-dir';
import { Session } from '../../electron/app/session';
import { finish } from '../../shared/steps';
import { PageFolder } from '../../electron/dispatch/folder/page-folder';
import { writeAtomically } from '../../electron/files/atomic-write';
import { isDamaged, isLocked } from '../../electron/files/file-error';
import { readText } from '../../electron/files/text';
import { APPARATUS_PRESETS } from '../../shared/apparatus';

const [workerFile, packFile] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'turnout-'));
after(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
const folder = () => mkdtempSync(join(scratch, 'case-'));

/** libuv's flag for a file that no other program may open. */
const EXCLUSIVE = 0x10000000;

/** Gives the function that lets go. */
function hold(path, flags = EXCLUSIVE) {
  const file = openSync(path, constants.O_RDONLY | flags);
  return () => closeSync(file);
}

function fileWith(text) {
  const path = join(folder(), 'file.txt');
  writeFileSync(path, text);
  return path;
}

async function until(isSo) {
  for (const startMs = Date.now(); !isSo(); await sleep(50)) assert.ok(Date.now() - startMs < 60_000, String(isSo));
}

async function withSession(dataDir, use) {
  const session = await Session.start({ dataDir, workerFile });
  try {
    return await use(session);
  } finally {
    await session.dispose();
  }
}

test('this is Windows', () => assert.equal(process.platform, 'win32'));

test('a save and a read wait while antivirus has the file', async () => {
  const path = fileWith('old');
  setTimeout(hold(path, 0), 300);
  await writeAtomically(path, 'new');
  setTimeout(hold(path), 300);
  assert.equal(await readText(path), 'new');
});

test('a file that stays locked is called locked, and is left whole', async () => {
  const path = fileWith('old');
  const release = hold(path);
  const isOnlyLocked = (error) => isLocked(error) && !isDamaged(error) && /another program/.test(error.message);
  await Promise.all([readText(path), writeAtomically(path, 'new')].map((done) => assert.rejects(done, isOnlyLocked)));
  release();
  assert.deepEqual([readdirSync(dirname(path)), readFileSync(path, 'utf8')], [['file.txt'], 'old']);
});

test('settings that are locked at start keep the ladder and the map, and say so meanwhile', async () => {
  const [dataDir, source] = [folder(), { kind: 'log', path: 'drive.log' }];
  await withSession(dataDir, async (session) => {
    await session.openMap([packFile]);
    await session.updateSettings({ apparatus: APPARATUS_PRESETS.ladder, gps: { source } });
  });
  const release = hold(join(dataDir, 'settings.json'));
  await withSession(dataDir, async (session) => {
    assert.match(JSON.stringify(session.state.troubles), /height and weight are not known.*locked/);
    assert.equal(session.map.info.sample, false);
    await session.updateSettings({ gps: { ...session.settings.gps, muted: true } });
    release();
    await until(() => session.state.troubles.length === 0 && session.settings.apparatus.name === 'Ladder');
  });
  const { apparatus, gps, map } = JSON.parse(readFileSync(join(dataDir, 'settings.json'), 'utf8'));
  assert.deepEqual([apparatus, gps, typeof map], [APPARATUS_PRESETS.ladder, { source, muted: true }, 'string']);
  assert.doesNotMatch(readdirSync(dataDir).join(), /damaged/);
});

test('a map that is locked at start opens when it is let go', async () => {
  const dataDir = folder();
  await withSession(dataDir, (session) => session.openMap([packFile]));
  const release = hold(join(dataDir, 'maps', readdirSync(join(dataDir, 'maps'))[0]));
  await withSession(dataDir, async (session) => {
    assert.match(session.state.notices.join(), /locked/);
    release();
    await until(() => !session.map.info.sample);
  });
});

test('locked edits are not set aside, and a locked PIN still locks', async () => {
  const dataDir = folder();
  const edit = { kind: 'hydrant', geometry: { type: 'Point', coordinates: [-78.46, 38.09] } };
  await withSession(dataDir, async (session) => {
    await session.overlay.save('Hydrant', [{ edit }]);
    await session.pin.set('2468');
  });
  const releases = [join('overlay', 'overlay.geojson'), 'station-pin.json'].map((name) => hold(join(dataDir, name)));
  await withSession(dataDir, async (session) => assert.equal((await session.pin.status()).locked, true));
  for (const release of releases) release();
  await withSession(dataDir, (session) => assert.equal(session.overlay.edits.length, 1));
  assert.doesNotMatch(readdirSync(join(dataDir, 'overlay')).join(), /damaged/);
});

test('a page is read however long its writer holds it, and holds up no other', async () => {
  const [pagesDir, heard] = [folder(), []];
  const onPage = ({ text, fault }) => heard.push(fault ? /locked/.exec(fault)?.[0] : text);
  const read = (text) => ({ page: { text, kind: 'call' }, places: [{}], doubts: [] });
  const run = async (steps) => finish(steps);
  const pages = new PageFolder(pagesDir, { read, run, onPage, onMemory() {}, onFault: assert.fail });
  let nowMs = Date.now();
  async function wait(seconds) {
    for (let i = 0; i < seconds; i++) await pages.look((nowMs += 1000));
  }
  await wait(1);
  for (const name of ['FIRE', 'MVA']) writeFileSync(join(pagesDir, name), name);
  const release = hold(join(pagesDir, 'FIRE'));
  await wait(6);
  assert.deepEqual(heard, ['MVA']);
  await wait(30);
  release();
  await wait(2);
  assert.deepEqual(heard, ['MVA', 'locked', 'FIRE']);
});

test("the data is the user's own until the installer has made the shared folder", () => {
  const env = { ProgramData: folder(), APPDATA: folder() };
  assert.equal(defaultDataDir(env), join(env.APPDATA, 'Turnout'));
  mkdirSync(join(env.ProgramData, 'Turnout', 'data'), { recursive: true });
  assert.equal(defaultDataDir(env), join(env.ProgramData, 'Turnout', 'data'));
});
