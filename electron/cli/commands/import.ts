import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Bbox } from '../../../shared/geometry';
import { loadPack } from '../../app/load-pack';
import { OpenMap } from '../../app/open-map';
import { writePack } from '../../map/pack-file';
import { printJson, printText, warn, withProgress, type Io } from '../io';
import { mapText } from '../map-text';
import { optionsOf, parseBbox, refuseUsage } from '../options';

const identityOf = (path: string) => realpath(path).catch(() => resolve(path));

async function run(files: string[], command: Command, io: Io): Promise<void> {
  const { out, bbox, json, map } = optionsOf<{ out: string; bbox?: Bbox }>(command);
  if (map !== undefined) refuseUsage('The import command takes its files by name, not by --map.');
  if ((await Promise.all(files.map(identityOf))).includes(await identityOf(out))) {
    refuseUsage(`--out would overwrite ${out}, which is one of the files to import.`);
  }
  const pack = await withProgress(io, (onProgress) => loadPack(files, { bbox, onProgress }));
  await writePack(out, pack);
  const { info } = new OpenMap(pack);
  for (const warning of info.warnings) warn(io, `Warning: ${warning}`);
  if (json) await printJson(io, { out, ...info });
  else await printText(io, `${mapText({ ...info, warnings: [] })}\nSaved as ${out}`);
}

export function addImport(program: Command, io: Io): void {
  program
    .command('import')
    .description('build a map pack')
    .argument('<files...>', 'the files to build it from')
    .requiredOption('--out <pack>', 'where to save it, such as district.turnout')
    .option('--bbox <w,s,e,n>', 'keep only what lies in this box', parseBbox)
    .action((files: string[], _options, command: Command) => run(files, command, io));
}
