import { basename } from 'node:path';
import { messageOf, TurnoutError } from '../../shared/errors';
import { readText } from './text';

export const MAX_JSON_DEPTH = 64;

interface Fault {
  index: number;
  cause: string;
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

function endOfMatch(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

function endOfString(text: string, start: number): number | Fault {
  for (let index = start + 1; index < text.length;) {
    if (text[index] === '"') return index + 1;
    if (text[index] < ' ') return { index, cause: 'a line break or tab inside quotes; is a closing quote missing?' };
    const next = text[index] === '\\' ? endOfMatch(ESCAPE, text, index) : index + 1;
    if (next === index) return { index, cause: 'a backslash that must be doubled' };
    index = next;
  }
  return { index: text.length, cause: 'the text ends inside quotes' };
}

/** JSON.parse gives no position for some faults, and words them differently in each version of Node. */
function findFault(text: string): Fault | undefined {
  const closers: string[] = [];
  let want: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let justOpened = false;
  for (let index = 0; ;) {
    index = endOfMatch(SPACE, text, index);
    const char = text.at(index);
    const closer = closers.at(-1);
    const mayClose = want === 'comma' || justOpened;
    justOpened = false;
    let next: number | Fault = index;
    if (char === undefined && want === 'comma' && !closer) return undefined;
    const expected = {
      value: 'a value',
      key: 'a name in double quotes',
      colon: '":"',
      comma: closer ? `"," or "${closer}"` : 'nothing more',
    }[want];
    if (char === undefined) return { index, cause: `the text ends early; expected ${expected}` };
    if (char === closer && mayClose) {
      closers.pop();
      [next, want] = [index + 1, 'comma'];
    } else if (want === 'comma' && char === ',' && closer) {
      [next, want] = [index + 1, closer === '}' ? 'key' : 'value'];
    } else if (want === 'colon' && char === ':') {
      [next, want] = [index + 1, 'value'];
    } else if (char === '"' && (want === 'key' || want === 'value')) {
      next = endOfString(text, index);
      want = want === 'key' ? 'colon' : 'comma';
    } else if (want === 'value' && (char === '{' || char === '[')) {
      closers.push(char === '{' ? '}' : ']');
      [next, want, justOpened] = [index + 1, char === '{' ? 'key' : 'value', true];
    } else if (want === 'value') {
      [next, want] = [endOfMatch(LITERAL, text, index), 'comma'];
    }
    if (typeof next !== 'number') return next;
    if (next === index) return { index, cause: `expected ${expected}, but found ${JSON.stringify(char)}` };
    index = next;
  }
}

/** Checked before parsing, since code that walks the result recurses. */
function findDeepNesting(text: string): Fault | undefined {
  let [depth, quoted] = [0, false];
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === '"') quoted = !quoted;
    else if (quoted) index += char === '\\' ? 1 : 0;
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > MAX_JSON_DEPTH) {
      return { index, cause: `it is nested more than ${MAX_JSON_DEPTH} deep` };
    }
  }
  return undefined;
}

function refusal(text: string, fileName: string, { index, cause }: Fault): TurnoutError {
  let [line, lineStart] = [1, 0];
  for (let i = 0; i < index; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) [line, lineStart] = [line + 1, i + 1];
  }
  const place = `line ${line}, column ${index - lineStart + 1}`;
  return new TurnoutError('bad-input', `${fileName} is not valid JSON at ${place}: ${cause}.`.replace(/\?\.$/, '?'));
}

export function parseJson(source: string, fileName: string): unknown {
  // Old DOS tools end a file with Ctrl-Z.
  const text = source.slice(source.startsWith('\uFEFF') ? 1 : 0, source.endsWith('\x1a') ? -1 : undefined);
  if (text.trim() === '') throw new TurnoutError('bad-input', `${fileName} is empty.`);
  const tooDeep = findDeepNesting(text);
  if (tooDeep) throw refusal(text, fileName, tooDeep);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refusal(text, fileName, findFault(text) ?? { index: 0, cause: messageOf(error) });
  }
}

export async function readJson(path: string, maxBytes?: number): Promise<unknown> {
  return parseJson(await readText(path, maxBytes), basename(path));
}
