import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';

/** An empty folder that is removed when the test ends. */
export function scratchDir() {
  const folder = mkdtempSync(join(tmpdir(), 'turnout-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Writes text or bytes as they are, and anything else as JSON. Gives the path. */
export function scratchFile(name, content) {
  const path = join(scratchDir(), name);
  writeFileSync(path, typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content));
  return path;
}

/** Returns a function that writes a file and gives its path. The files go when the suite ends. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'turnout-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
