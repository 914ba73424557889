import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Bbox } from '../../../shared/geometry';
import { standingClosures } from '../../app/calibrate/standing';
import { exportNetwork } from '../../calibrate/export-network';
import { writeAtomically } from '../../files/atomic-write';
import { printData, printJson, printText, warn, type Io } from '../io';
import { openMapOption, optionsOf, parseBbox, refuseUsage } from '../options';

async function run(command: Command, io: Io): Promise<void> {
  const options = optionsOf<{ out?: string; bbox?: Bbox }>(command);
  const { out, bbox } = options;
  if (out !== undefined && options.map !== undefined && resolve(out) === resolve(options.map)) {
    refuseUsage(`--out would overwrite the map, ${basename(out)}.`);
  }
  const map = await openMapOption(options, io);
  const { text, report } = exportNetwork(map.pack, standingClosures(map), bbox);
  for (const note of report.notes) warn(io, `Note: ${note}`);
  if (out === undefined) return printData(io, text);
  await writeAtomically(out, `${text}\n`);
  if (options.json) await printJson(io, { ...report, out });
  else await printText(io, `Wrote ${out}: ${report.intersections} intersections and ${report.roads} roads.`);
}

export function addExport(program: Command, io: Io): void {
  program
    .command('export')
    .description("write a small network, edits included, in the paper's JSON format")
    .option('--out <file>', 'the file to write (default: standard output)')
    .option('--bbox <W,S,E,N>', 'keep the roads with an end in this box', parseBbox)
    .action((_options, command: Command) => run(command, io));
}
