import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { MAX_PAGE_BYTES } from '../../shared/dispatch/page';
import { TurnoutError } from '../../shared/errors';
import { whenUnlocked } from '../files/file-error';
import { decodeText, readBytes, withFile } from '../files/text';
import { isEmail, readEmail, splitMailbox } from './documents/email-text';
import { isPdf, pdfText } from './documents/pdf-text';

/** The limit for a PDF or an e-mail, either of which may hold pictures and fonts beside its text. */
export const MAX_DOCUMENT_BYTES = 10 * 2 ** 20;
const HEAD_BYTES = 4096;
/** A page may have been forwarded a few times, each time as an attachment. */
const MAX_NESTING = 5;
const CUT_LINE = 'The rest was cut: the text is too long.';

/** How a file starts, in hexadecimal: PNG, JPEG, GIF and the two kinds of TIFF, which fax software writes. */
const PICTURE = /^(?:89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a)/;
const OUTLOOK = /^d0cf11e0a1b11ae1/;

const refusal = (name: string, cause: string) => new TurnoutError('bad-input', `${basename(name)} ${cause}.`);
const tooLargeAsText = (name: string) => refusal(name, `is too large: the limit is ${MAX_PAGE_BYTES} bytes`);

/** Whether a file is a PDF or a saved e-mail, by its first 4 KB. */
export function isDocument(head: Uint8Array): boolean {
  const start = head.subarray(0, HEAD_BYTES);
  return isEmail(start) || isPdf(start);
}

/** The text of a file that is no document, of any size. */
export function decodePlainText(bytes: Uint8Array, name: string): string {
  refuseKnownBinary(bytes, name);
  const text = decodeText(bytes);
  // Pagers frame a message with a few control characters; a picture or an archive is full of them.
  const controls = text.replace(/(?<!\0)\0+$/, '').match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (text.startsWith('%PDF') || controls > 8 + text.length / 50) throw refusal(name, 'is not a text file');
  return text;
}

function refuseKnownBinary(head: Uint8Array, name: string): void {
  const start = Buffer.from(head.subarray(0, 8)).toString('hex');
  if (PICTURE.test(start)) throw refusal(name, 'is a scan or a picture, with no text to read');
  if (OUTLOOK.test(start)) throw refusal(name, 'is an Outlook .msg or another Office file. Save it as .eml or as text');
}

function refuseIfTooLarge(head: Uint8Array, sizeBytes: number, name: string): void {
  if (sizeBytes <= MAX_PAGE_BYTES) return;
  refuseKnownBinary(head, name);
  if (!isDocument(head)) throw tooLargeAsText(name);
  if (sizeBytes > MAX_DOCUMENT_BYTES)
    throw refusal(name, `is too large: the limit is ${MAX_DOCUMENT_BYTES / 2 ** 20} MB for a PDF or an e-mail`);
}

/** The text and then its last line, which a cut never takes. */
function withinLimit(text: string, lastLine = ''): string {
  const joined = (...parts: string[]) => parts.filter(Boolean).join('\n\n');
  const whole = joined(text, lastLine);
  if (Buffer.byteLength(whole) <= MAX_PAGE_BYTES) return whole;
  const ending = joined(lastLine, CUT_LINE);
  const start = Buffer.from(text).toString('utf8', 0, MAX_PAGE_BYTES - Buffer.byteLength(`\n\n${ending}`));
  // Half of a house number or of a street's name would be another address.
  return joined(start.replace(/\s\S{0,200}$|\uFFFD$/, ''), ending);
}

async function textOf(bytes: Uint8Array, name: string, depth: number): Promise<string> {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (!isEmail(head)) return isPdf(head) ? withinLimit(await pdfText(bytes, name)) : decodePlainText(bytes, name);
  if (depth > MAX_NESTING) throw refusal(name, 'has been forwarded too many times');

  const texts: string[] = [];
  for (const source of splitMailbox(bytes)) {
    const { text, unreadLine } = await readEmail(source, name, (file, its) => textOf(file, its, depth + 1));
    texts.push(withinLimit(text, unreadLine));
    // A mailbox has its newest call last, where a cut would hide it.
    if (Buffer.byteLength(texts.join('\n\n')) > MAX_PAGE_BYTES) throw tooLargeAsText(name);
  }
  return texts.join('\n\n');
}

/** The text of any page file: plain text, a PDF or a saved e-mail. */
export async function decodePage(bytes: Uint8Array, name: string): Promise<string> {
  refuseIfTooLarge(bytes, bytes.length, name);
  return textOf(bytes, basename(name), 0);
}

export async function readPageFile(path: string, lockWaitMs?: number): Promise<string> {
  // A large file is judged by its start, so that a slow share need not send all of one that will be refused.
  const size = (await stat(path).catch(() => undefined))?.size ?? 0;
  if (size > MAX_PAGE_BYTES) {
    const { buffer } = await withFile(
      path,
      (file) => whenUnlocked(() => file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0), lockWaitMs),
      lockWaitMs,
    );
    refuseIfTooLarge(buffer, size, path);
  }
  return decodePage(await readBytes(path, MAX_DOCUMENT_BYTES, lockWaitMs), path);
}

/** For text that was pasted: what the e-mail says if the text is the source of one, and otherwise the same text. */
export async function unwrapText(text: string): Promise<string> {
  return isEmail(Buffer.from(text.slice(0, HEAD_BYTES)).subarray(0, HEAD_BYTES))
    ? decodePage(Buffer.from(text), 'The e-mail')
    : text;
}
