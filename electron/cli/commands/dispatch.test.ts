import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { turnout } from '../../../tests/support/cli';
import { emailOf, pdfOf, scanPdf } from '../../../tests/support/page-documents';
import { scratchFile } from '../../../tests/support/scratch';

const PAGE = 'Nature: MVA\r\nAddress: CARRSBROOK DR/HUNTINGTON RD\r\nUnits: E8\r\nNotes: 2 cars';

test('a page is read from a file or standard input, in any encoding', async () => {
  const piped = await turnout(['dispatch', '-', '--json'], { stdin: Buffer.from(PAGE, 'utf16le') });
  expect(piped.json).toMatchObject({
    location: { label: 'Carrsbrook Dr @ Huntington Rd', kind: 'intersection', match: 'exact' },
    nature: 'MVA',
    crossStreets: [],
    unit: null,
    responding: 'E8',
    notes: '2 cars',
  });
  expect((await turnout(['dispatch', scratchFile('page.txt', PAGE)])).stdout).toMatch(/^Location +Carrsbrook/);
});

test.each([
  ['UNIT:L2 - DISP: 09:16:05', 1, 'not-found'],
  ['', 1, 'not-found'],
  ['x'.repeat(70_000), 2, 'bad-input'],
])('a page with no location, or too large, fails (%#)', async (stdin, exitCode, code) => {
  expect(await turnout(['dispatch', '-', '--json'], { stdin })).toMatchObject({ exitCode, json: { error: { code } } });
});

test('a batch gives each page its kind and what a cab would do, even where it has no location', async () => {
  const pages = [`Inc# 26-0412\n${PAGE}`, `CANCEL\n${PAGE}`, `${PAGE}\nCity: Richmond`, 'Call 26-0412 is canceled'];
  const stdin = [...pages.map((text) => JSON.stringify({ text })), '{}'].join('\n');
  const { exitCode, stdout } = await turnout(['dispatch', '--batch', '-'], { stdin });
  expect([
    exitCode,
    ...stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ]).toMatchObject([
    0,
    { kind: 'call', action: 'route', incident: '26-0412', warnings: [] },
    { kind: 'cancel', action: 'none', incident: null },
    { action: 'ask', doubts: [{ kind: 'other-town' }], warnings: ['Not in Richmond.'] },
    { error: { code: 'not-found', kind: 'cancel', incident: '26-0412' } },
    { error: { code: 'bad-input' } },
  ]);
});

test('a taught format is taken from a settings file', async () => {
  const args = ['dispatch', '-', '--json', '--settings', 'tests/fixtures/formats/page-format-v1.json'];
  const { json } = await turnout(args, { stdin: 'Z;CARRSBROOK DR/HUNTINGTON RD;ASHBY TWP' });
  expect(json).toMatchObject({ nature: 'Z', action: 'route' });
});

test('a PDF or an e-mail is read from a file, from standard input or in a batch', async () => {
  const pdf = await pdfOf(PAGE.split('\r\n'));
  const mail = emailOf({ attachments: [{ name: 'run.pdf', type: 'application/pdf', content: pdf }] });
  const long = emailOf({ text: PAGE.padEnd(100_000) });
  const inPieces = Readable.from([long.subarray(0, 9), long.subarray(9, 70_000), long.subarray(70_000)]);
  const runs = [
    await turnout(['dispatch', scratchFile('run.pdf', pdf), '--json']),
    await turnout(['dispatch', '-', '--json'], { stdin: pdf }),
    await turnout(['dispatch', '-', '--json'], { stdin: inPieces }),
    await turnout(['dispatch', '--batch', '-'], { stdin: JSON.stringify({ text: mail.toString() }) }),
  ];
  for (const { json } of runs)
    expect(json).toMatchObject({ location: { label: 'Carrsbrook Dr @ Huntington Rd' }, nature: 'MVA' });
});

test('a scan is refused in words', async () => {
  expect(await turnout(['dispatch', scratchFile('fax.pdf', await scanPdf())])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('fax.pdf is a scan or a picture'),
  });
});
