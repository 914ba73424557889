import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { emailOf, pdfOf, PNG } from '../../tests/support/page-documents';
import { scratchFile } from '../../tests/support/scratch';
import { decodePlainText, isDocument, MAX_DOCUMENT_BYTES, readPageFile } from './page-file';

const CALL = 'Address: 418 Quillfeather Dr';
const OUTLOOK = Buffer.from('d0cf11e0a1b11ae1', 'hex');

test('a file is known by its content and not by its name', async () => {
  const repeat = { name: 'same.txt', type: 'text/plain', content: CALL.padEnd(100_000) };
  const files = [await pdfOf([CALL]), emailOf({ text: CALL, attachments: [repeat] }), Buffer.from(CALL)];
  expect(files.map(isDocument)).toEqual([true, true, false]);
  for (const bytes of files) expect(await readPageFile(scratchFile('page.msg', bytes))).toBe(CALL);
});

test.each([
  ['x'.repeat(70_000), 0, 'is too large: the limit is 65536 bytes'],
  ['x'.repeat(5000), 2 * MAX_DOCUMENT_BYTES, 'is too large: the limit is 65536 bytes'],
  ['%PDF-1.7', MAX_DOCUMENT_BYTES + 1, 'is too large: the limit is 10 MB'],
  ['%PDF-1.7', 0, 'is a PDF that is damaged or cut short'],
  [PNG, 0, 'is a scan or a picture'],
  [PNG, 200_000, 'is a scan or a picture'],
  [OUTLOOK, 512, 'is an Outlook .msg or another Office file. Save it as .eml or as text'],
  [OUTLOOK, 200_000, 'is an Outlook .msg'],
  ['\x01\x02\x03'.repeat(50), 0, 'is not a text file'],
])('a refusal gives the name of the file and the cause (%#)', async (start, size, cause) => {
  const path = scratchFile('page', start);
  if (size > 0) truncateSync(path, size);
  await expect(readPageFile(path)).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(`^page ${cause}`),
  });
});

test('plain text alone has no limit', () => {
  const log = `${CALL}\n`.repeat(5000);
  expect(decodePlainText(Buffer.from(log), 'pages.log')).toBe(log);
});
