import { basename } from 'node:path';
import { whenUnlocked } from '../../files/file-error';
import { withFile } from '../../files/text';
import { partsOf } from '../labeled-lines';
import { decodePlainText, isDocument, readPageFile } from '../page-file';

/** A line of a file that says something. A call in JSON or XML is one line, however long. */
export interface Line {
  text: string;
  /** What tells it from other lines, if that is not its text. */
  key?: string;
  /** Kept once it is worked out, since a long log is compared with many bookmarks. */
  hash?: number;
  /** The blank lines and rules before it, each with its line end. */
  gap: string;
  /** Whether it is of one page with the line before it, where the file's form settles that. */
  joins?: 'always' | 'never';
}

export interface FileLines {
  lines: Line[];
  /** No line end follows the last, so more of it may come. */
  isOpenEnded?: boolean;
  /** It ends within some JSON or XML. */
  isCutShort?: boolean;
}

/** A log may grow without end, so only its two ends are read: one for each order in which logs are written. */
const HEAD_BYTES = 32 * 1024;
const TAIL_BYTES = 256 * 1024;

export const textOf = (lines: Line[]): string => lines.map(({ gap, text }, i) => (i > 0 ? gap : '') + text).join('\n');

function plainLines(text: string): Line[] {
  let gap = '';
  return text.split(/\r\n?|\n|(?=\f)/).flatMap((line) => {
    const isBlank = !/[\p{L}\d]/u.test(line);
    const before = line.startsWith('\f') ? `${gap}\n` : gap;
    gap = isBlank ? `${before}${line}\n` : '';
    return isBlank ? [] : { text: line.replace('\f', ''), gap: before };
  });
}

function linesOf(text: string): FileLines {
  const parts = partsOf(text);
  const lines = parts.flatMap(({ text: words, own }, i): Line[] => {
    // What stands just before a call is its heading, or the log's stamp for it.
    const heading = i > 0 && parts[i - 1].own === undefined ? parts[i - 1].text.trim() : '';
    if (own !== undefined)
      return [{ text: `${heading}\n${words}`.trim(), key: heading + own, gap: '', joins: 'never' }];
    return i === parts.length - 1 ? plainLines(words) : [];
  });
  const root = /<([\w:.-]+)(?:\s[^>]*)?(?<!\/)>/.exec(text)?.[1];
  const isUnclosed = root !== undefined && text.lastIndexOf(`<${root}`) > text.lastIndexOf(`</${root}>`);
  const rest = parts.at(-1)?.own === undefined ? (parts.at(-1)?.text ?? '') : '';
  return {
    lines,
    isOpenEnded: rest !== '' && !/[\r\n]\W*$/.test(text.slice(-200)),
    isCutShort: (isUnclosed && parts.some(({ own }) => own)) || /^\W*?(?:\{\s*"|<\?)/.test(rest),
  };
}

/** The end of a file of JSON or XML starts within some call, so it is read from the next. */
function fromNextCall(text: string): string {
  const openings = [...text.matchAll(/\n([ \t]*)(?:\{|<\w)/g)];
  const least = openings.reduce((indent, [, own]) => Math.min(indent, own.length), Infinity);
  return text.slice(openings.find(([, own]) => own.length === least)?.index);
}

/** Some programs log each page under a sender and a subject. With nothing to decode, that is read as any log is. */
const isMailLog = (head: string) => !/%PDF|^(?:mime-version|content-type|received|message-id):/im.test(head);

/** It does not wait for a lock, which would hold up the other files. */
export async function readLines(path: string): Promise<FileLines> {
  const [head, tail] = await withFile(
    path,
    async (file, size) => {
      const read = async (start: number, length: number) => {
        const { buffer, bytesRead } = await whenUnlocked(() => file.read(Buffer.alloc(length), 0, length, start), 0);
        return buffer.subarray(0, bytesRead);
      };
      if (size <= HEAD_BYTES + TAIL_BYTES) return [await read(0, size)];
      // UTF-16 comes in pairs of bytes.
      return [await read(0, HEAD_BYTES), await read(size - TAIL_BYTES - (size % 2), TAIL_BYTES + 1)];
    },
    0,
  );
  if (isDocument(head) && !isMailLog(head.toString('latin1'))) {
    const text = await readPageFile(path, 0);
    const isMailbox = (text.match(/^Subject:/gm)?.length ?? 0) > 1;
    const lines = plainLines(text).map((line, i): Line => (isMailbox || i === 0 ? line : { ...line, joins: 'always' }));
    return { lines };
  }
  const text = decodePlainText(tail ? Buffer.concat([head, tail]) : head, basename(path));
  const isLongMarkup = tail && /^\W{0,8}(?:\{\s*"|<\?xml|<\w+[\s>])/.test(text);
  return linesOf(isLongMarkup ? fromNextCall(text.slice(HEAD_BYTES)) : text);
}
