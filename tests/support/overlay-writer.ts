// Saves edits until it is killed, and prints each one's id once it is confirmed.
import { writeSync } from 'node:fs';
import { revise } from '../../electron/overlay/revisions';
import { OverlayStore } from '../../electron/overlay/store';

async function run(folder, round) {
  const { store, notice } = await OverlayStore.open(folder);
  if (notice) throw new Error(notice);
  writeSync(1, '\n');
  for (let count = 0; ; count++) {
    const id = `${round}-${count}`;
    const edit = { kind: 'station', geometry: { type: 'Point', coordinates: [1, 2] }, name: id };
    await store.update((overlay) => revise(overlay, new Map([[id, edit]]), new Date().toISOString()));
    writeSync(1, `${id}\n`);
  }
}

void run(process.argv[2], process.argv[3]);
