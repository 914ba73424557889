import type { Command } from 'commander';
import { checkHealth } from '../../health';
import { healthJson, healthText } from '../health-text';
import { printJson, printText, type Io } from '../io';
import { mapText } from '../map-text';
import { openMapOption, optionsOf, refuseUsage } from '../options';

export function addInfo(program: Command, io: Io): void {
  program
    .command('info')
    .description('describe a map, and report on its health')
    .argument('[file]', 'the same as --map')
    .option('--all', 'list up to 200 findings of each kind, not only the worst three')
    .action(async (file: string | undefined, _options, command: Command) => {
      const options = optionsOf<{ all?: boolean }>(command);
      if (file !== undefined && options.map !== undefined) refuseUsage('Name the map once.');
      const { info, pack } = await openMapOption({ ...options, map: file ?? options.map }, io);
      const health = checkHealth(pack);
      if (options.json) await printJson(io, { ...info, health: healthJson(health) });
      else await printText(io, `${mapText(info)}\n${healthText(health, options)}`);
    });
}
