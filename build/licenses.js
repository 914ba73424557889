// Gathers the licenses of what is really shipped: the packages in the bundles, and those installed beside them.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './run.js';

const HEADING = `Turnout includes the packages below. An installed Turnout also includes Electron and Chromium, whose licenses
are in LICENSE.electron.txt and LICENSES.chromium.html. Its table of map projections derives, by way of PROJ, from the
EPSG Geodetic Parameter Dataset (owned by IOGP) and from Esri's register.`;

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Adds to `folders` each package from which a build takes code, styles or fonts.
 * @param {Set<string>} folders
 * @returns {import('vite').Plugin}
 */
export function notePackages(folders) {
  let base = root;
  return {
    name: 'note-packages',
    configResolved: (config) => void (base = config.root),
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        for (const source of output.type === 'chunk' ? output.moduleIds : output.originalFileNames) {
          const path = resolve(base, source.replace('\0', '')).replaceAll('\\', '/');
          const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
          // The project itself may lie in some node_modules.
          if (folder && resolve(folder) !== resolve(root)) folders.add(folder);
        }
      }
    },
  };
}

/** @param {string} folder */
function entryFor(folder) {
  const { name, version, license, author } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (!license && texts.length === 0) throw new Error(`${name} states no license, so it cannot be shipped.`);
  const credit = `It is under that license's standard terms.${author ? ` Its author is ${author.name ?? author}.` : ''}`;
  return `${name} ${version}${license ? ` (${license})` : ''}\n\n${texts.join('\n\n') || credit}`;
}

/** @param {Set<string>} bundled */
export function licensesText(bundled) {
  const installed = Object.entries(readJson(join(root, 'package-lock.json')).packages)
    .filter(([folder, { dev, devOptional }]) => folder !== '' && !dev && !devOptional)
    .map(([folder]) => join(root, folder));
  const entries = new Set([...bundled, ...installed].map(entryFor));
  const zipCodes = `The table of ZIP codes, from zipcodes 8.0.0 (BSD)\n\n${readFileSync(join(root, 'assets/postal/LICENSE'), 'utf8').trim()}`;
  // unpdf carries PDF.js without its license. TypeScript's file is that same license, with no name in it.
  const apache = readFileSync(join(root, 'node_modules/typescript/LICENSE.txt'), 'utf8').replaceAll('\r', '').trim();
  const pdfJs = `PDF.js, within unpdf (Apache-2.0)\n\nCopyright Mozilla Foundation\n\n${apache}`;
  return `${[HEADING, zipCodes, pdfJs, ...[...entries].sort()].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}
