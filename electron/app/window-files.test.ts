import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFile } from '../../tests/support/scratch';
import { readWindowFile } from './window-files';

test('serves what is in the folder, and nothing beside it', async () => {
  const folder = join(dirname(scratchFile('outside.js', 'outside')), 'renderer');
  mkdirSync(folder);
  writeFileSync(join(folder, 'inside.js'), 'inside');
  expect(String((await readWindowFile(folder, '/inside.js')).body)).toBe('inside');
  for (const path of ['/../outside.js', '/a/../../outside.js', '/..%2Foutside.js', '/..\\outside.js', '/absent.js']) {
    expect(await readWindowFile(folder, path)).toBeUndefined();
  }
});
