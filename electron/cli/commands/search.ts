import type { Command } from 'commander';
import { z } from 'zod';
import type { SearchAnswer } from '../../../shared/place';
import { findPlace } from '../../app/search';
import { runBatch } from '../batch';
import { printJson, printText, warn, type Io } from '../io';
import { numberBetween, openMapOption, optionsOf, refuseUsage } from '../options';
import { nothingFound, resolvePlace, resultText } from '../places';

const lineSchema = z.object({ text: z.string().max(500), near: z.string().max(500).optional() });

async function run(words: string[], command: Command, io: Io): Promise<void> {
  const options = optionsOf<{ near?: string; limit?: number; batch?: string }>(command);
  const unknownOption = words.find((word) => /^--?[a-z]/i.test(word));
  if (unknownOption) refuseUsage(`Unknown option '${unknownOption}'`);
  const text = words.join(' ').trim();
  if ((text === '') === (options.batch === undefined)) refuseUsage('Give either the text to find, or --batch.');

  const map = await openMapOption(options, io);
  const locate = (place?: string) => (place === undefined ? undefined : resolvePlace(map, place).place);
  const usualNear = locate(options.near);
  const find = (line: z.infer<typeof lineSchema>): SearchAnswer => {
    const answer = findPlace(map, line.text, { near: locate(line.near) ?? usualNear, limit: options.limit });
    if (answer.results.length === 0) throw nothingFound(map, line.text);
    return answer;
  };
  if (options.batch !== undefined) return runBatch(options.batch, lineSchema, io, find);

  const answer = find({ text });
  await (options.json ? printJson(io, answer) : printText(io, answer.results.map(resultText).join('\n')));
  if (answer.ambiguous) warn(io, 'Warning: The first results fit equally well.');
}

export function addSearch(program: Command, io: Io): void {
  program
    .command('search')
    .description('find an address, an intersection, a street or a place')
    .argument('[text...]', 'what to find')
    .option('--near <place>', 'of equal matches, put the nearest to this first')
    .option('--limit <count>', 'the most results to give', numberBetween(1, 100, { whole: true }))
    .option('--batch <file>', 'JSON Lines of {text}; - is standard input')
    // A southern latitude starts with a dash, and is text all the same.
    .allowUnknownOption()
    .action((words: string[], _options, command: Command) => run(words, command, io));
}
