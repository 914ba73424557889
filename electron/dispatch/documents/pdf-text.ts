import { constants, inflateRawSync, inflateSync } from 'node:zlib';
import type { PDFPageProxy } from 'unpdf/pdfjs';
import { TurnoutError } from '../../../shared/errors';
import { letterWidth, linesOf, type Cell } from './pdf-layout';

/** What pdf.js tells of a form's field, or of a note typed onto the sheet. */
interface Annotation {
  subtype: string;
  rect: number[];
  hidden?: boolean;
  fieldName?: string;
  fieldValue?: string | string[] | null;
  multiLine?: boolean;
  checkBox?: boolean;
  radioButton?: boolean;
  exportValue?: string;
  buttonValue?: string;
  options?: { exportValue: string; displayValue: string }[];
  contentsObj?: { str: string };
}

function filledText(field: Annotation): string {
  const { subtype, fieldValue, options } = field;
  if (subtype === 'FreeText') return field.contentsObj?.str ?? '';
  if (subtype !== 'Widget' || field.hidden) return '';
  if (field.checkBox || field.radioButton)
    return fieldValue === (field.exportValue ?? field.buttonValue) ? '[X]' : '[ ]';
  const shown = (value: string) => options?.find(({ exportValue }) => exportValue === value)?.displayValue ?? value;
  return [fieldValue ?? []].flat().map(shown).join(', ');
}

/** A point of the sheet, as seen by one who has turned it so that text at this angle is level. */
function turned(x: number, y: number, degrees: number): { x: number; y: number } {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return { x: x * cos + y * sin, y: x * sin - y * cos };
}

const FIELD_SIZE_PT = 11;

function fieldCell(field: Annotation, degrees: number): Cell {
  const [a, b] = [turned(field.rect[0], field.rect[1], degrees), turned(field.rect[2], field.rect[3], degrees)];
  const [left, top, height] = [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.abs(a.y - b.y)];
  const text = filledText(field).replace(/\s+/g, ' ').trim();
  const right = left + Math.min(Math.abs(a.x - b.x), text.length * 0.6 * FIELD_SIZE_PT);
  const y = top + (field.multiLine ? FIELD_SIZE_PT : height / 2 + FIELD_SIZE_PT / 3);
  return { text, left, right, y, size: FIELD_SIZE_PT, font: 'field' };
}

/** A blank to be filled in, or dots that lead to a value, would lie across the value or come between it and its label. */
function withoutRules(piece: Cell): Cell[] {
  return [...piece.text.replace(/_{3,}|\.{4,}/g, (rule) => '\n'.repeat(rule.length)).matchAll(/\S(?:.*\S)?/g)].map(
    ({ 0: text, index }) => {
      const left = piece.left + index * letterWidth(piece);
      return { ...piece, text, left, right: left + text.length * letterWidth(piece) };
    },
  );
}

/** pdf.js puts a space between letters that are set wide apart, as in "4 1 8 M A I N". */
function isSpacedOut(text: string, minLetters: number): boolean {
  const words = text.split(' ');
  return words.filter(({ length }) => length === 1).length >= Math.max(minLetters, 0.6 * words.length);
}

function transferByCopy(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
  const copy = new Uint8Array(length);
  copy.set(new Uint8Array(this).subarray(0, length));
  return copy.buffer;
}

/** Gives spaced-out items back the spaces that were really drawn. Both lists are in the order of drawing. */
async function mendSpacing(sheet: PDFPageProxy, items: { str: string }[]): Promise<void> {
  const { OPS } = await import('unpdf/pdfjs');
  // pdf.js needs this to list what is drawn, and Node has it only from version 21. A copy serves as well.
  if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
    const copy = { value: transferByCopy, configurable: true, writable: true };
    Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', copy);
  }
  const { fnArray, argsArray } = await sheet.getOperatorList();
  const glyphs = fnArray.flatMap((op, i) => (op === OPS.showText ? (argsArray[i][0] as { unicode?: string }[]) : []));
  const drawn = glyphs.map(({ unicode = '' }) => unicode.normalize('NFKC')).join('');
  const places = [...drawn.matchAll(/\S/g)].map(({ index }) => index);
  const letters = drawn.replace(/\s/g, '');
  let next = 0;
  for (const item of items) {
    const wanted = item.str.replace(/\s/g, '');
    const at = letters.indexOf(wanted, next);
    if (!wanted || at < 0) continue;
    next = at + wanted.length;
    if (isSpacedOut(item.str, 2)) item.str = drawn.slice(places[at], places[next - 1] + 1);
  }
}

/** Far more than a sheet of single letters has. The work of laying out grows faster than the count. */
const MAX_PIECES = 30_000;

async function sheetText(sheet: PDFPageProxy): Promise<string> {
  // Marked content keeps the cells of a table apart where they nearly touch.
  const items = (await sheet.getTextContent({ includeMarkedContent: true })).items.filter((item) => 'str' in item);
  if (items.length > MAX_PIECES) throw new RangeError('The sheet has too many pieces of text.');
  // The rest of the sheet is still worth reading if this fails.
  if (items.some(({ str }) => isSpacedOut(str, 4))) await mendSpacing(sheet, items).catch(() => undefined);
  const byAngle = new Map<number, Cell[]>();
  for (const item of items) {
    const [a, b, c, d, e, f] = item.transform as number[];
    // The text that is recognized in a scan runs a little uphill or downhill.
    const degrees = (Math.round((Math.atan2(b, a) * 18) / Math.PI) * 10 + 360) % 360;
    const { x, y } = turned(e, f, degrees);
    const piece = { text: item.str, left: x, right: x + item.width, y, size: Math.hypot(c, d), font: item.fontName };
    const pieces = byAngle.get(degrees) ?? [];
    pieces.push(...withoutRules(piece));
    if (pieces.length > 0) byAngle.set(degrees, pieces);
  }
  const letters = (pieces: Cell[]) => pieces.reduce((sum, { text }) => sum + text.length, 0);
  // A stamp or a note in the margin runs another way, and comes after the form.
  const [form, ...others] = [...byAngle].sort(([, a], [, b]) => letters(b) - letters(a));
  const fields = ((await sheet.getAnnotations()) as Annotation[]).filter((field) => filledText(field).trim());
  // On a form that is only a picture, the names of its fields are the only labels.
  if (!form) return fields.map((field) => `${field.fieldName ?? 'Note'}: ${filledText(field)}`).join('\n');
  const [degrees, printed] = form;
  const filled = fields.map((field) => fieldCell(field, degrees));
  return [[...printed, ...filled], ...others.map(([, pieces]) => pieces)].flatMap(linesOf).join('\n');
}

/** A rip-and-run has a sheet or two. A long report is no page, and would hold up the next one. */
export const MAX_SHEETS = 20;

const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

/** A print spooler may put lines of its own before the PDF. */
export const isPdf = (head: Uint8Array): boolean =>
  /^(?:\xef\xbb\xbf)?\s*%PDF|^.{0,1024}%PDF-\d\.\d\s.*\d 0 obj/s.test(latin1(head));

const MAX_INFLATED_BYTES = 64 * 2 ** 20;

/** pdf.js makes the best of half a file and ignores checksums, and half an address is worse than none. */
function isWhole(source: string): boolean {
  if (source.lastIndexOf('%%EOF') <= source.lastIndexOf(' obj')) return false;
  if (source.includes('/Encrypt')) return true;
  let maxOutputLength = MAX_INFLATED_BYTES;
  try {
    for (const object of source.split('endstream')) {
      const start = /stream\r?\n/.exec(object);
      const dictionary = start ? object.slice(object.lastIndexOf(' obj', start.index), start.index) : '';
      if (!start || !/\/Filter\s*\[?\s*\/FlateDecode/.test(dictionary) || /\/Subtype\s*\/Image/.test(dictionary))
        continue;
      const stream = Buffer.from(object.slice(start.index + start[0].length), 'latin1');
      if (stream.length <= 2) continue;
      // Some makers leave the checksum off, so the data must end properly, and the checksum be right if it is there.
      const { length } = inflateRawSync(stream.subarray(2), { maxOutputLength });
      inflateSync(stream, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength });
      maxOutputLength -= length;
    }
    return true;
  } catch {
    return false;
  }
}

export async function pdfText(bytes: Uint8Array, name: string): Promise<string> {
  const refusal = (cause: string) => new TurnoutError('bad-input', `${name} ${cause}.`);
  const damaged = refusal('is a PDF that is damaged or cut short');
  if (!isWhole(latin1(bytes))) throw damaged;

  // pdf.js is large, so it is loaded for the first PDF and not at start-up.
  const { getDocument } = await import('unpdf/pdfjs');
  // It takes the bytes for its own, so it gets a copy. With no address for fonts, it fetches none.
  const task = getDocument({
    data: new Uint8Array(bytes),
    verbosity: 0,
    stopAtErrors: true,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
  });
  const sheets: string[] = [];
  try {
    const pdf = await task.promise;
    if (pdf.numPages > MAX_SHEETS)
      throw refusal(`has too many sheets: ${pdf.numPages}, and the limit is ${MAX_SHEETS}`);
    for (let number = 1; number <= pdf.numPages; number++) sheets.push(await sheetText(await pdf.getPage(number)));
  } catch (error) {
    if (error instanceof TurnoutError) throw error;
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    throw isLocked ? refusal('is a PDF that is locked with a password') : damaged;
  } finally {
    await task.destroy();
  }
  const text = sheets.filter(Boolean).join('\n\n');
  // A font that does not say which letters its shapes are gives control and private characters.
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  if (count(/[\p{L}\d]/gu) <= 4 * count(/[^\P{C}\s]|\uFFFD/gu))
    throw refusal('is a scan or a picture, with no text to read');
  return text;
}
