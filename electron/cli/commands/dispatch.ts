import type { Command } from 'commander';
import { MAX_PAGE_BYTES, type PageReading } from '../../../shared/dispatch/page';
import { TurnoutError } from '../../../shared/errors';
import { decodePage, readPageFile } from '../../dispatch/page-file';
import { readPage } from '../../dispatch/read-page';
import { printJson, printText, warn, type Io } from '../io';
import { openMapOption, optionsOf } from '../options';
import { describeResult, mapName, resolvePlace, resultText } from '../places';

async function readInput(io: Io): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of io.stdin()) {
    bytes = Buffer.concat([bytes, Buffer.from(chunk as Buffer)]);
    if (bytes.length > MAX_PAGE_BYTES)
      throw new TurnoutError('bad-input', `Standard input is too large: the limit is ${MAX_PAGE_BYTES} bytes.`);
  }
  return decodePage(bytes, 'Standard input');
}

function callText({ page, places }: PageReading): string {
  const lines = {
    Location: resultText(places[0]),
    Dispatched: page.where,
    Unit: page.unit,
    Nature: page.nature,
    Cross: page.crossStreets.join(' / '),
    Responding: page.responding,
    Notes: page.notes,
  };
  return Object.entries(lines)
    .flatMap(([label, value]) => (value ? `${label.padEnd(12)}${value}` : []))
    .join('\n');
}

async function run(file: string, command: Command, io: Io): Promise<void> {
  const options = optionsOf<{ near?: string }>(command);
  const text = await (file === '-' ? readInput(io) : readPageFile(file));
  const map = await openMapOption(options, io);
  const near = options.near === undefined ? undefined : resolvePlace(map, options.near).place;
  const reading = readPage(map.search, text, near);
  const { page, doubtful } = reading;
  const [location, ...alternatives] = reading.places;
  if (!location) {
    const cause = page.where ? `The page's location, "${page.where}", is not on` : 'The page holds no location on';
    throw new TurnoutError('not-found', `${cause} ${mapName(map)}.`);
  }
  const warnings = [
    ...alternatives.map((other) => `It could equally be ${describeResult(other)}.`),
    ...(doubtful ? ['The page does not plainly give this as its location.'] : []),
    ...page.cautions,
  ];
  const call = {
    location,
    nature: page.nature ?? null,
    crossStreets: page.crossStreets,
    unit: page.unit ?? null,
    notes: page.notes ?? null,
    responding: page.responding ?? null,
    asDispatched: page.where ?? null,
    ambiguous: alternatives.length > 0,
    alternatives,
    warnings,
  };
  await (options.json ? printJson(io, call) : printText(io, callText(reading)));
  for (const warning of warnings) warn(io, `Warning: ${warning}`);
}

export function addDispatch(program: Command, io: Io): void {
  program
    .command('dispatch')
    .description('find the location, nature and notes in a dispatch page')
    .argument('<file>', 'the page; - is standard input')
    .option('--near <place>', 'of equal matches, take the nearest to this')
    .action((file: string, _options, command: Command) => run(file, command, io));
}
