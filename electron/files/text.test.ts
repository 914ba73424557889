import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratchFiles } from '../../tests/support/scratch';
import { decodeChunks, decodeText, readText } from './text';

const save = scratchFiles();
const text = `${'A plain start. '.repeat(4)}O’Neill Café – 5 €`;
const forms = [
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true],
  ['windows-1252', false],
];

test.each(forms)('decodes %s (byte-order mark: %s), whole or cut anywhere', async (encoding, addBOM) => {
  const bytes = iconv.encode(text, encoding, { addBOM });
  expect(decodeText(bytes)).toBe(text);
  for (let cut = 20; cut < bytes.length; cut++) {
    let decoded = '';
    for await (const part of decodeChunks(Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)])))
      decoded += part;
    expect(decoded).toBe(text);
  }
});

test('names the file and the cause', async () => {
  const path = save('ten.txt', '0123456789');
  expect(await readText(path, 10)).toBe('0123456789');
  await expect(readText(path, 9)).rejects.toThrow('ten.txt is too large: the limit is 9 bytes');
  await expect(readText(`${path}x`)).rejects.toThrow('ten.txtx: there is no such file');
  await expect(readText(dirname(path))).rejects.toThrow('it is a folder');
});

test.each([
  ['cp1251', 'улица Садовая'],
  ['koi8-r', 'улица Садовая'],
  ['shift_jis', '桜木町通り'],
  ['gbk', '人民东路'],
  ['euc-kr', '중앙대로'],
])('reads %s where the file names it, and else refuses it', (encoding, street) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?><name>${street}</name>`;
  expect(decodeText(iconv.encode(xml, encoding), 'a.kml')).toBe(xml);
  expect(() => decodeText(iconv.encode(`id,street\n1,${street}`, encoding), 'a.csv')).toThrow(
    /a.csv.*Save it as UTF-8/,
  );
});

test.each(['Conceição', 'Hääyöntie', 'Größe ———— “É”'])('takes %s as Windows-1252', (street) =>
  expect(decodeText(iconv.encode(street, 'cp1252'), 'a.csv')).toBe(street),
);

test.each(['Peña Rd', 'улица Садовая'])('reads %s in UTF-8 beside a stray byte', async (street) => {
  const bytes = Buffer.concat([Buffer.from(`${street},`), iconv.encode('O’Neill', 'cp1252')]);
  expect(decodeText(bytes, 'a.csv')).toBe(`${street},O’Neill`);
  expect((await decodeChunks(Readable.from([bytes])).next()).value).toBe(`${street},O’Neill`);
});
