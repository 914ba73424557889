import type { Command } from 'commander';
import { z } from 'zod';
import { actionFor, doubtsToAsk } from '../../../shared/dispatch/action';
import { doubtWords } from '../../../shared/dispatch/doubt-words';
import { pageFormatSchema, type PageFormat } from '../../../shared/dispatch/format';
import { MAX_PAGE_BYTES, type PageReading } from '../../../shared/dispatch/page';
import { TurnoutError } from '../../../shared/errors';
import type { OpenMap } from '../../app/open-map';
import { decodePage, isDocument, MAX_DOCUMENT_BYTES, readPageFile, unwrapText } from '../../dispatch/page-file';
import { readPage } from '../../dispatch/read-page';
import { readJson } from '../../files/json';
import { runBatch } from '../batch';
import { validateHandWritten } from '../hand-written';
import { printJson, printText, warn, type Io } from '../io';
import { openMapOption, optionsOf, refuseUsage } from '../options';
import { describeResult, mapName, resolvePlace, resultText } from '../places';

async function readInput(io: Io): Promise<string> {
  const chunks: Buffer[] = [];
  let [size, limit] = [0, MAX_PAGE_BYTES];
  for await (const chunk of io.stdin()) {
    chunks.push(Buffer.from(chunk as Buffer));
    size += chunks[chunks.length - 1].length;
    if (size > limit && isDocument(Buffer.concat(chunks))) limit = MAX_DOCUMENT_BYTES;
    // What has come so far is enough to be refused, and the rest may never end.
    if (size > limit) break;
  }
  return decodePage(Buffer.concat(chunks), 'Standard input');
}

const MAX_SETTINGS_BYTES = 1024 * 1024;
const lineSchema = z.object({ text: z.string(), near: z.string().max(500).optional() });
const settingsFileSchema = z.object({ pageFormat: pageFormatSchema.nullable().default(null) });

type Options = { near?: string; batch?: string; settings?: string };

function callText(reading: PageReading): string {
  const { page, places } = reading;
  const lines = {
    Location: resultText(places[0]),
    Dispatched: page.where,
    Unit: page.unit,
    Nature: page.nature,
    Cross: page.crossStreets.join(' / '),
    Responding: page.responding,
    Notes: page.notes,
    Incident: page.incident,
    Kind: page.kind,
    Action: actionFor(reading),
  };
  return Object.entries(lines)
    .flatMap(([label, value]) => (value ? `${label.padEnd(12)}${value}` : []))
    .join('\n');
}

/** Fails for a page with no location, but the error still says what kind of page it is. */
function callJson(map: OpenMap, reading: PageReading) {
  const { page, doubts } = reading;
  const [location, ...alternatives] = reading.places;
  const verdict = { incident: page.incident ?? null, kind: page.kind, action: actionFor(reading) };
  if (!location) {
    const cause = page.where ? `The page's location, "${page.where}", is not on` : 'The page holds no location on';
    throw new TurnoutError('not-found', `${cause} ${mapName(map)}.`, verdict);
  }
  return {
    location,
    nature: page.nature ?? null,
    crossStreets: page.crossStreets,
    unit: page.unit ?? null,
    notes: page.notes ?? null,
    ...verdict,
    responding: page.responding ?? null,
    asDispatched: page.where ?? null,
    ambiguous: alternatives.length > 0,
    alternatives,
    doubts,
    warnings: [
      ...doubtsToAsk(doubts).map((doubt) => `${doubtWords(doubt)}.`),
      ...alternatives.map((other) => `It could also be ${describeResult(other)}.`),
    ],
  };
}

async function readFormat(file?: string): Promise<PageFormat | null> {
  if (file === undefined) return null;
  return validateHandWritten(settingsFileSchema, await readJson(file, MAX_SETTINGS_BYTES), file).pageFormat;
}

async function run(file: string | undefined, command: Command, io: Io): Promise<void> {
  const options = optionsOf<Options>(command);
  if ((file === undefined) === (options.batch === undefined)) refuseUsage('Give either a page’s file, or --batch.');
  const text = file === undefined ? '' : await (file === '-' ? readInput(io) : readPageFile(file));
  const format = await readFormat(options.settings);
  const map = await openMapOption(options, io);
  const locate = (place?: string) => (place === undefined ? undefined : resolvePlace(map, place).place);
  const usualNear = locate(options.near);
  const read = (line: z.infer<typeof lineSchema>) =>
    readPage(map.search, line.text, locate(line.near) ?? usualNear, { format });
  if (options.batch !== undefined)
    return runBatch(options.batch, lineSchema, io, async (line) =>
      callJson(map, read({ ...line, text: await unwrapText(line.text) })),
    );

  const reading = read({ text });
  const call = callJson(map, reading);
  await (options.json ? printJson(io, call) : printText(io, callText(reading)));
  for (const warning of call.warnings) warn(io, `Warning: ${warning}`);
}

export function addDispatch(program: Command, io: Io): void {
  program
    .command('dispatch')
    .description('find the location, nature and notes in a dispatch page, and what a cab would do with it')
    .argument('[file]', 'the page, as text, a PDF or a saved e-mail; - is standard input')
    .option('--near <place>', 'of equal matches, take the nearest to this')
    .option('--batch <file>', 'JSON Lines of {text}; - is standard input')
    .option('--settings <file>', 'a settings.json that holds the format that the station has taught')
    .action((file: string | undefined, _options, command: Command) => run(file, command, io));
}
