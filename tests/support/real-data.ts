import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe } from 'vitest';

const root = resolve(import.meta.dirname, '../../../shared/data');
const present = existsSync(root);

if (!present && process.env.TURNOUT_REAL_DATA === 'required') {
  throw new Error(`The real test data must be at ${root}`);
}

export const realData = (...parts: string[]) => join(root, ...parts);

/** A suite on the real maps in ../shared/data. Without them it is skipped, and says so. */
export function describeWithRealData(name: string, suite: () => void) {
  if (present) return describe(name, suite);
  console.warn(`Skipped "${name}": the real test data is not in ../shared/data`);
  return describe.skip(`${name} (needs ../shared/data)`, () => {});
}
