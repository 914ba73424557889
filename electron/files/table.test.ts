import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratchFiles } from '../../tests/support/scratch';
import { workbook } from '../../tests/support/workbook';
import { cellNumber, readTable } from './table';

const file = scratchFiles();
const plain = 'Name,Flow,Note\nPeña,1.5,"a, b"\nOak,2,\n';
const sheet = [['Hydrants'], [], ['Name', 'Flow', 'Note'], ['Peña', 1.5, 'a, b'], ['Oak', 2]];

test.each([
  ['plain', plain, [2, 3]],
  ['UTF-16', iconv.encode(plain, 'utf-16le', { addBOM: true }), [2, 3]],
  ['Windows-1252', iconv.encode(plain, 'windows-1252'), [2, 3]],
  ['a title and blank rows', 'Hydrants, by street\r\n,,\r\nName,Flow,Note\r\nPeña,1.5,"a, b"\r\n\r\nOak,2', [4, 6]],
  ['semicolons', 'Name;Flow;Note\nPeña;1,5;a, b\nOak;2;', [2, 3]],
  ['a stated separator', 'sep=|\nName|Flow|Note\nPeña|1.5|a, b\nOak|2|', [3, 4]],
  ['tabs', 'Name\tFlow\tNote\rPeña\t1.5\ta, b\rOak\t2\t', [2, 3]],
  ['a workbook', workbook(sheet), [4, 5]],
])('reads %s', async (_name, content, lines) => {
  const { headers, rows } = await readTable(file('list', content));
  expect(headers).toEqual(['Name', 'Flow', 'Note']);
  expect(rows.map(({ line, cells: [name, flow, note] }) => [line, name, cellNumber(flow), note])).toEqual([
    [lines[0], 'Peña', 1.5, 'a, b'],
    [lines[1], 'Oak', 2, ''],
  ]);
});

test('keeps an empty cell between tabs', async () => {
  expect((await readTable(file('a.tsv', 'a\tb\tc\n\t\t3'))).rows[0].cells).toEqual(['', '', '3']);
});

test('finds a single column under a title by its name', async () => {
  const table = await readTable(file('a.csv', 'Signals\nPlace\nOak & Elm'), { isHeader: (cell) => cell === 'Place' });
  expect(table.rows).toEqual([{ line: 3, cells: ['Oak & Elm'] }]);
});

test('names the line of an unclosed quote', async () => {
  await expect(readTable(file('a.csv', 'a,b\n1,2\n"3,4\n5,6'))).rejects.toThrow('a.csv, line 3: a quote');
});

test.each([
  ['1,500', 1500],
  ['1 500', 1500],
  ['38,03', 38.03],
  ['1.234,5', 1234.5],
  ['', undefined],
  ['12 ft', undefined],
])('reads the number %j', (text, value) => expect(cellNumber(text)).toBe(value));

test('a stray byte does not spoil UTF-8', async () => {
  const bytes = Buffer.concat([Buffer.from('Name\nPeña Cañón\n'), Buffer.of(0x92)]);
  expect((await readTable(file('a.csv', bytes))).rows[0].cells).toEqual(['Peña Cañón']);
});

test('refuses a worksheet with one cell far away', async () => {
  const parts = unzipSync(workbook([['a']]));
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace('r="A1"', 'r="XFD1048576"'));
  await expect(readTable(file('a.xlsx', zipSync(parts)))).rejects.toThrow('50 million cells');
});
