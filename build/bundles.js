import { builtinModules } from 'node:module';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { root } from './run.js';

/** @typedef {import('vite').InlineConfig} Config */

/**
 * Electron 25, the oldest that we run on, has Node 18.
 * @param {Record<string, string>} entries
 * @param {string} mode
 * @returns {Config}
 */
function forNode(entries, mode) {
  return {
    root,
    mode,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    // pdfkit's Unicode tables: the Node variant reads a file beside itself, and this one holds them inline.
    resolve: { alias: { '#binary-trie': join(root, 'node_modules/unicode-properties/binaryTrie.browser.js') } },
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node18',
      outDir: 'dist',
      emptyOutDir: false,
      rolldownOptions: {
        input: entries,
        // serialport finds its native module by its own path, so it stays a package.
        external: ['electron', 'serialport', /^node:/, ...builtinModules],
        output: {
          format: 'cjs',
          // Electron 25's import() cannot see inside an asar archive, and require() can.
          dynamicImportInCjs: false,
          entryFileNames: '[name].cjs',
          chunkFileNames: 'chunks/[name].cjs',
          banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

/**
 * @param {string} mode
 * @returns {Config}
 */
function forWindow(mode) {
  return {
    root: join(root, 'renderer'),
    base: './',
    mode,
    configFile: false,
    logLevel: 'warn',
    plugins: [react()],
    build: {
      target: 'chrome114',
      outDir: join(root, 'dist/renderer'),
      emptyOutDir: true,
      sourcemap: mode === 'development',
      minify: mode !== 'development',
      // The content security policy allows no fonts from data: addresses.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      // Everything loads from the disk.
      chunkSizeWarningLimit: 2000,
    },
  };
}

/** @param {'production' | 'development'} mode */
export function bundles(mode) {
  const entries = {
    main: 'electron/main/index.ts',
    cli: 'electron/cli/main.ts',
    worker: 'electron/app/jobs/worker.ts',
  };
  return {
    engine: forNode(entries, mode),
    // A sandboxed preload script cannot load another file, so it shares no chunk.
    preload: forNode({ preload: 'electron/main/preload.ts' }, mode),
    window: forWindow(mode),
  };
}
