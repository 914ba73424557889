import { chmod, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import { bundles } from './bundles.js';
import { root } from './run.js';

await rm(join(root, 'dist'), { recursive: true, force: true });
await Promise.all(Object.values(bundles('production')).map((config) => build(config)));
await chmod(join(root, 'dist/cli.cjs'), 0o755);
