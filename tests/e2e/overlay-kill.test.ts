import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { OverlayStore } from '../../electron/overlay/store';
import { seededRandom } from '../support/random-town';
import { scratchDir } from '../support/scratch';

const [LAPTOPS, KILLS_EACH] = [4, 50];
const LONGEST_RUN_MS = 25;

/** Bundled, since it has to start 200 times. */
async function bundleWriter() {
  const outDir = scratchDir();
  const ssr = join(import.meta.dirname, '../support/overlay-writer.ts');
  const output = { format: 'cjs', entryFileNames: 'writer.cjs' };
  await build({
    configFile: false,
    logLevel: 'silent',
    ssr: { noExternal: true },
    build: { ssr, outDir, rolldownOptions: { output } },
  });
  return join(outDir, 'writer.cjs');
}

/** Gives the ids that it confirmed. */
async function saveUntilKilled(writer, folder, round, delayMs) {
  const child = spawn(process.execPath, [writer, folder, round], { env: {}, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let printed = '';
  child.stdout.on('data', (text) => (printed += text));
  await Promise.race([once(child.stdout, 'data'), closed]);
  await setTimeout(delayMs);
  child.kill('SIGKILL');
  expect((await closed)[1]).toBe('SIGKILL');
  return printed.split('\n').filter(Boolean);
}

test('killing the process at 200 random moments of saving loses no confirmed edit', { timeout: 400_000 }, async () => {
  const writer = await bundleWriter();
  async function laptop(seed) {
    const [folder, random, confirmed] = [scratchDir(), seededRandom(seed), []];
    // On a slow disk the runs lengthen until saves do finish.
    let longestMs = LONGEST_RUN_MS;
    for (let round = 0; round < KILLS_EACH; round++) {
      const saved = await saveUntilKilled(writer, folder, String(round), random.next() * longestMs);
      longestMs = saved.length > 0 ? LONGEST_RUN_MS : longestMs * 1.5;
      confirmed.push(...saved);
      const { store, notice } = await OverlayStore.open(folder);
      expect([notice, confirmed.filter((id) => !store.overlay.has(id))]).toEqual([undefined, []]);
    }
    expect(confirmed.length).toBeGreaterThan(0);
  }
  await Promise.all(Array.from({ length: LAPTOPS }, (_, index) => laptop(index + 1)));
});
