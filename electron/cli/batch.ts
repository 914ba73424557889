import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { z } from 'zod';
import { messageOf, TurnoutError } from '../../shared/errors';
import { decodeChunks, unreadableFile } from '../files/text';
import { validateHandWritten } from './hand-written';
import { errorObject, printJson, type Io } from './io';

const MAX_LINE_LENGTH = 100_000;

/** Yields each line as soon as it ends, so that another program can ask and wait. An overlong one is cut short. */
async function* linesOf(file: string, io: Io): AsyncGenerator<string> {
  let [unfinished, afterReturn] = ['', false];
  try {
    for await (const chunk of decodeChunks(file === '-' ? io.stdin() : createReadStream(file))) {
      const lines = (unfinished + (afterReturn ? chunk.replace(/^\n/, '') : chunk)).split(/\r\n|\r|\n/);
      afterReturn = chunk.endsWith('\r');
      unfinished = (lines.pop() ?? '').slice(0, MAX_LINE_LENGTH + 1);
      yield* lines;
    }
  } catch (error) {
    throw unreadableFile(file, error);
  }
  // Old DOS tools end a file with Ctrl-Z.
  yield unfinished.endsWith('\x1a') ? unfinished.slice(0, -1) : unfinished;
}

function parseLine(line: string, source: string): unknown {
  if (line.length > MAX_LINE_LENGTH) {
    throw new TurnoutError('bad-input', `${source} is longer than ${MAX_LINE_LENGTH} characters.`);
  }
  try {
    return JSON.parse(line);
  } catch (error) {
    throw new TurnoutError('bad-input', `${source} is not valid JSON: ${messageOf(error)}`);
  }
}

/** Prints one JSON line for each line that is not blank. A line that fails gives an error object. */
export async function runBatch<Schema extends z.ZodType>(
  file: string,
  schema: Schema,
  io: Io,
  answer: (line: z.output<Schema>) => unknown,
): Promise<void> {
  let lineNumber = 0;
  for await (const line of linesOf(file, io)) {
    const source = `Line ${++lineNumber} of ${file === '-' ? 'standard input' : basename(file)}`;
    if (line.trim() === '') continue;
    try {
      await printJson(io, await answer(validateHandWritten(schema, parseLine(line.trim(), source), source)));
    } catch (error) {
      await printJson(io, errorObject(error));
    }
  }
}
