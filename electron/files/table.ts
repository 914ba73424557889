import { basename } from 'node:path';
import { CsvError, parse } from 'csv-parse/sync';
import { messageOf, TurnoutError } from '../../shared/errors';
import { decodeText, MAX_TEXT_BYTES, readBytes } from './text';
import { isZip, zipEntries } from './zip';

export interface TableRow {
  /** As an editor or a spreadsheet numbers it. */
  line: number;
  /** Trimmed text, at least one for each header. A spreadsheet's dates are ISO. */
  cells: string[];
}

export interface Table {
  /** The worksheet, if it came from a workbook. */
  sheet?: string;
  headers: string[];
  rows: TableRow[];
}

export interface TableOptions {
  /** Knows the caller's column names. It settles what shape cannot, such as a title above a single column. */
  isHeader?: (cell: string) => boolean;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_SHEET_CELLS = 50e6;
const HEAD_ROWS = 40;
const HEAD_CHARACTERS = 2 ** 16;
const CSV = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };

/** For comparing column names: "Hydrant ID" and "HYDRANT_ID" are both "hydrantid". */
export const headerKey = (header: string): string => header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A quantity as people type it: "1,500", "1 500", "38,03", "1.234,5". Undefined for anything else. */
export function cellNumber(cell: string): number | undefined {
  let text = cell.trim().replace(/^'/, '').replace('\u2212', '-');
  if (/^[+-]?[1-9]\d{0,2}([, '\u2019\u00a0\u202f]\d{3})+(\.\d*)?$/.test(text)) text = text.replace(/[^\d.+-]/g, '');
  else if (/^[+-]?[1-9]\d{0,2}([. \u00a0\u202f]\d{3})+,\d+$/.test(text)) text = text.replace(/[^\d,+-]/g, '');
  text = text.replace(',', '.');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : undefined;
}

const filled = (cells: string[]) => cells.filter(Boolean).length;

function commonest(values: number[]): { value: number; count: number } {
  const counted = values.map((value) => ({ value, count: values.filter((other) => other === value).length }));
  return counted.sort((a, b) => b.count - a.count || b.value - a.value)[0] ?? { value: 0, count: 0 };
}

/** The one that cuts the most lines into the same number of cells. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, HEAD_CHARACTERS)
    .replace(/"[^"]*"/g, 'x')
    .split(/[\r\n]+/, HEAD_ROWS);
  const scored = DELIMITERS.map((delimiter) => {
    const { value, count } = commonest(lines.map((line) => line.split(delimiter).length - 1).filter(Boolean));
    // On a tie the commas are decimal commas or prose, since the others are seldom there by chance.
    return { delimiter, score: count + (delimiter === ',' || count === 0 ? 0 : 0.5) + value / 1e4 };
  });
  return scored.sort((a, b) => b.score - a.score)[0].delimiter;
}

function csvRows(source: string, fileName: string): TableRow[] {
  if (
    source
      .slice(0, HEAD_CHARACTERS)
      .split(/[\r\n]/, 1)[0]
      .includes('\0')
  ) {
    throw new TurnoutError('bad-input', `${fileName} is not a table. Save it as CSV or as an Excel workbook (.xlsx).`);
  }
  const stated = /^"?sep=(.)"?(?=[\r\n])/i.exec(source);
  // Old DOS tools end a file with Ctrl-Z.
  const text = source.slice(stated?.[0].length ?? 0, source.endsWith('\x1a') ? -1 : undefined);
  const rows: TableRow[] = [];
  let line = 1;
  const keep = (cells: string[]) => {
    if (cells.some((cell) => cell.trim())) rows.push({ line, cells: cells.map((cell) => cell.trim()) });
    line += cells.reduce((lines, cell) => lines + (cell.match(/\r\n?|\n/g)?.length ?? 0), 1);
    return null;
  };
  try {
    parse(text, { ...CSV, ltrim: true, delimiter: stated?.[1] ?? delimiterOf(text), on_record: keep });
  } catch (error) {
    const unclosed = error instanceof CsvError && error.code === 'CSV_QUOTE_NOT_CLOSED';
    const cause = unclosed ? 'a quote is opened and never closed' : messageOf(error);
    throw new TurnoutError('bad-input', `${fileName}, line ${line}: ${cause}.`);
  }
  return rows;
}

/** A title or a note above the header is narrower than it, and the data below is no wider. */
function headerIndex(rows: TableRow[], { isHeader }: TableOptions): number {
  const head = rows.slice(0, HEAD_ROWS).map((row) => row.cells);
  const known = head.map((cells) => (isHeader ? new Set(cells.filter((cell) => cell && isHeader(cell))).size : 0));
  if (known.some(Boolean)) return known.indexOf(Math.max(...known));
  const width = commonest(head.map((cells) => cells.length)).value;
  const words = head.map((cells) => filled(cells.filter((cell) => cellNumber(cell) === undefined)));
  const scores = words.map((count, i) => (head[i][0].startsWith('# ') ? 0 : Math.min(count, width)));
  return scores.indexOf(Math.max(...scores));
}

function tableOf(all: TableRow[], options: TableOptions): Table {
  const start = headerIndex(all, options);
  const headers = all[start].cells;
  const rows = all.slice(start + 1).filter(({ cells }) => headers.some((header, i) => cells[i] !== header));
  for (const { cells } of rows) while (cells.length < headers.length) cells.push('');
  return { headers, rows };
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00.000Z$|\.000Z$/, '') ?? '';
  return String(value ?? '').trim();
}

/** The library fills the whole grid, so one far cell would cost gigabytes. */
function gridCells(sheetXml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of sheetXml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * Math.max(columns, 10);
}

async function workbookTables(bytes: Buffer, fileName: string, options: TableOptions): Promise<Table[]> {
  const entries = zipEntries(bytes, fileName);
  if (entries.reduce((sum, entry) => sum + entry.sizeBytes, 0) > MAX_TEXT_BYTES) {
    throw new TurnoutError('bad-input', `${fileName} is too large: the limit is ${MAX_TEXT_BYTES >> 20} MB unzipped.`);
  }
  // The library trusts the stated sizes, so they are proved first.
  for (const entry of entries) {
    const xml = entry.read();
    if (!/worksheets\/[^/]+$/.test(entry.path) || gridCells(xml.toString('latin1')) <= MAX_SHEET_CELLS) continue;
    throw new TurnoutError(
      'bad-input',
      `${fileName} is too large: a worksheet spans over ${MAX_SHEET_CELLS / 1e6} million cells. Save it as CSV.`,
    );
  }
  const { default: readWorkbook } = await import('read-excel-file/node');
  const sheets = await readWorkbook(bytes).catch(() => {
    throw new TurnoutError('bad-input', `${fileName} does not open as an Excel workbook. Save it as .xlsx or CSV.`);
  });
  return sheets.flatMap(({ sheet, data }) => {
    const rows = data.map((row, i) => ({ line: i + 1, cells: row.map(cellText) })).filter((row) => filled(row.cells));
    return rows.length > 0 ? [{ sheet, ...tableOf(rows, options) }] : [];
  });
}

/** One table for CSV, and one for each worksheet that holds anything. */
export async function parseTables(bytes: Buffer, fileName: string, options: TableOptions = {}): Promise<Table[]> {
  if (isZip(bytes)) return workbookTables(bytes, fileName, options);
  const rows = csvRows(decodeText(bytes, fileName), fileName);
  return rows.length > 0 ? [tableOf(rows, options)] : [];
}

/** CSV or xlsx as people save it. Of several worksheets, the first that has rows (and a known header) is read. */
export async function readTable(path: string, options: TableOptions = {}): Promise<Table> {
  const tables = await parseTables(await readBytes(path, MAX_TEXT_BYTES), basename(path), options);
  if (tables.length === 0) throw new TurnoutError('bad-input', `${basename(path)} is empty.`);
  const { isHeader = () => true } = options;
  return tables.find(({ headers, rows }) => rows.length > 0 && headers.some((cell) => isHeader(cell))) ?? tables[0];
}
