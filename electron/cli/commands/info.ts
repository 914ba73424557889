import type { Command } from 'commander';
import { printJson, printText, type Io } from '../io';
import { mapText } from '../map-text';
import { openMapOption, optionsOf, refuseUsage } from '../options';

export function addInfo(program: Command, io: Io): void {
  program
    .command('info')
    .description('describe a map')
    .argument('[file]', 'the same as --map')
    .action(async (file: string | undefined, _options, command: Command) => {
      const { map, json } = optionsOf(command);
      if (file !== undefined && map !== undefined) refuseUsage('Name the map once.');
      const { info } = await openMapOption({ map: file ?? map }, io);
      await (json ? printJson(io, info) : printText(io, mapText(info)));
    });
}
