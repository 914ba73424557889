import { expect, test, vi } from 'vitest';
import { drawnPdf, pdfOf, scanPdf } from '../../../tests/support/page-documents';
import { MAX_SHEETS, pdfText } from './pdf-text';

const CALL = ['Nature: STRUCTURE FIRE', 'Address: 418 Quillfeather Dr', 'City: ELMSTEAD'];
const [BOLD, SMALL] = [{ font: 'Helvetica-Bold' }, { size: 7 }];

const put = (pdf, [text, x, y, { font = 'Helvetica', size = 10 } = {}]) =>
  pdf.font(font).fontSize(size).text(text, x, y, { lineBreak: false });
const linesOf = async (pdf) => (await pdfText(await pdf, 'run.pdf')).split('\n');
const row = (y, texts, style?) => texts.flatMap((text, i) => (text ? [[text, 40 + 140 * i, y, style]] : []));

test.each([
  [
    'two pairs on a row, one of which wraps',
    [...row(50, ['Address:', '418 Quillfeather', 'City:', 'ELMSTEAD']), ...row(62, ['', 'Dr Apt 4B', 'Units:', 'E4'])],
    ['Address: 418 Quillfeather Dr Apt 4B', 'City: ELMSTEAD', 'Units: E4'],
  ],
  [
    'labels with no colon',
    [
      ...row(50, ['Nature', 'FIRE'], BOLD),
      ...row(62, ['Weather', 'CLEAR']),
      ...row(74, ['Apt']),
      ...row(86, ['Address', '9 South Street']),
    ],
    ['Nature\tFIRE', 'Weather\tCLEAR', 'Apt', 'Address\t9 South Street'],
  ],
  [
    'small labels above their values',
    [
      ...row(50, ['ADDRESS', 'APT', 'HAZMAT'], SMALL),
      ...row(59, ['418 Quillfeather', '', 'NONE']),
      ...row(71, ['Dr']),
      ...row(90, ['NARRATIVE'], SMALL),
      ...row(99, ['CALLER: SEES SMOKE']),
    ],
    ['ADDRESS: 418 Quillfeather Dr', 'APT:', 'HAZMAT: NONE', 'NARRATIVE: CALLER: SEES SMOKE'],
  ],
  [
    'tables with a header row',
    [
      ...row(50, ['Nature', 'Address', 'City']),
      ...row(66, ['FIRE', '418 Quillfeather', 'ELMSTEAD']),
      ...row(78, ['', 'Dr']),
      ...row(110, ['Unit', 'Dispatched'], BOLD),
      ...row(126, ['E4', '04:17']),
      ...row(142, ['L2', '04:18']),
    ],
    [
      'Nature: FIRE',
      'Address: 418 Quillfeather Dr',
      'City: ELMSTEAD',
      'Unit: E4',
      'Dispatched: 04:17',
      'Unit: L2',
      'Dispatched: 04:18',
    ],
  ],
  [
    'a label centered beside a wrapped value',
    [
      ...row(50, ['Nature:', 'FIRE']),
      ...row(65, ['', '418 Quillfeather']),
      ...row(71, ['Address:']),
      ...row(77, ['', 'Dr']),
    ],
    ['Nature: FIRE', 'Address: 418 Quillfeather Dr'],
  ],
  [
    'a label that wraps',
    [...row(50, ['Cross', 'North Main']), ...row(62, ['Streets:', 'Street']), ...row(80, ['Units:', 'E4'])],
    ['Cross Streets: North Main Street', 'Units: E4'],
  ],
  [
    'sections side by side',
    [
      ...row(50, ['Caller', 'Incident Location'], BOLD),
      ...row(64, ['Name: Pat Doe', 'Address: 9 South Street']),
      ...row(78, ['Address: 100 N Main St', 'City: Elmstead']),
    ],
    [
      'Caller',
      'Name: Pat Doe',
      'Address: 100 N Main St',
      'Incident Location',
      'Address: 9 South Street',
      'City: Elmstead',
    ],
  ],
  [
    'empty labels above a line that has none',
    [...row(50, ['Apt:', 'Closed:']), ...row(62, ['418 Quillfeather Dr'])],
    ['Apt:', 'Closed:', '418 Quillfeather Dr'],
  ],
  [
    'a value typed over a blank',
    [
      ['Address: ______________________________', 40, 50],
      ['418 Quillfeather Dr', 90, 49],
    ],
    ['Address: 418 Quillfeather Dr'],
  ],
  [
    'a large value beside a small label',
    [
      ['Address:', 40, 50, SMALL],
      ['418 Quillfeather Dr', 90, 50, { size: 20 }],
    ],
    ['Address: 418 Quillfeather Dr'],
  ],
])('%s', async (_, pieces, lines) => {
  const pdf = drawnPdf((sheet) => [...pieces].reverse().forEach((piece) => put(sheet, piece)));
  expect(await linesOf(pdf)).toEqual(lines);
});

const UPPER = ['NATURE: FIRE', 'ADDRESS: 1100 QUILLFEATHER DR'];

test.each(
  ['Helvetica', 'Courier'].flatMap((font) =>
    [/./g, /\S+ ?/g, /.+/g].flatMap((unit) => [[0], [0, 0.4]].map((strikes) => [font, unit, strikes])),
  ),
)('%s drawn by %s and struck at %j reads once', async (font, unit, strikes) => {
  const pdf = drawnPdf((sheet) =>
    UPPER.forEach((line, i) => {
      for (const { 0: text, index } of line.matchAll(unit)) {
        const x = 40 + sheet.font(font).fontSize(10).widthOfString(line.slice(0, index));
        for (const shift of strikes) put(sheet, [text, x + shift, 50 + 12 * i, { font }]);
      }
    }),
  );
  expect(await linesOf(pdf)).toEqual(UPPER);
});

test.each([1, 2, 3])('letters set %d points apart make words', async (characterSpacing) => {
  const pdf = drawnPdf((sheet) => sheet.fontSize(10).text('Address: 418 QUILLFEATHER DR', { characterSpacing }));
  expect(await linesOf(pdf)).toEqual(['Address: 418 QUILLFEATHER DR']);
});

test.each([90, 180, 270])('a sheet turned by %d degrees is read, with its stamp last', async (degrees) => {
  const pdf = drawnPdf((sheet) => {
    sheet.rotate(degrees, { origin: [300, 300] });
    CALL.forEach((line, i) => put(sheet, [line, 100, 200 + 14 * i]));
    put(sheet.rotate(30, { origin: [150, 200] }), ['COPY', 150, 200, { size: 40 }]);
  });
  expect(await linesOf(pdf)).toEqual([...CALL, 'COPY']);
});

test('a form of several sheets is read in order, and in silence', async () => {
  const spies = ['log', 'warn', 'error', 'info'].map((method) => vi.spyOn(console, method));
  const lines = [...CALL, ...Array.from({ length: 40 }, (_, i) => `Units: E${i}`)];
  expect((await linesOf(pdfOf(lines))).filter(Boolean)).toEqual(lines);
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test('filled-in fields stand by their labels, or else by their names', async () => {
  const form = (labels) =>
    drawnPdf((sheet) => {
      sheet.font('Helvetica').initForm();
      labels.forEach((label, i) => put(sheet, [label, 40, 55 + 30 * i]));
      sheet.formText('Where', 120, 80, 300, 20, { value: '418 Quillfeather Dr' });
      sheet.formText('What', 120, 50, 300, 20, { value: 'FIRE' });
      sheet.formText('Door', 120, 110, 300, 20);
    });
  expect(await linesOf(form(['Nature:', 'Address:', 'Apt:']))).toEqual([
    'Nature: FIRE',
    'Address: 418 Quillfeather Dr',
    'Apt:',
  ]);
  expect(await linesOf(form([]))).toEqual(['Where: 418 Quillfeather Dr', 'What: FIRE']);
});

test('a PDF that only forbids changes is read', async () => {
  expect(await linesOf(drawnPdf((sheet) => sheet.text(CALL[1]), { ownerPassword: 'chief' }))).toEqual([CALL[1]]);
});

test.each([
  ['is a scan or a picture', scanPdf],
  [
    'is a PDF that is locked with a password',
    () => drawnPdf((sheet) => sheet.text(CALL[1]), { userPassword: 'chief' }),
  ],
  ['is a PDF that is damaged or cut short', async () => (await pdfOf(CALL)).subarray(0, -200)],
  ['is a PDF that is damaged', () => Buffer.from('%PDF-1.7\nnothing\n%%EOF')],
  ['has too many sheets', () => drawnPdf((sheet) => Array.from({ length: MAX_SHEETS }, () => sheet.addPage()))],
])('run.pdf %s', async (cause, make) => {
  await expect(linesOf(make())).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringContaining(`run.pdf ${cause}`),
  });
});

test('damage to any one byte gives the same text or a refusal, and never another address', async () => {
  const whole = await drawnPdf((sheet) => sheet.text(CALL.join('\n')));
  const [start, end] = [whole.indexOf('stream\n') + 7, whole.indexOf('\nendstream')];
  for (let at = start; at < end; at++) {
    const damaged = Buffer.from(whole);
    damaged[at] ^= 4;
    expect([CALL.join('\n'), 'bad-input']).toContain(await pdfText(damaged, 'run.pdf').catch(({ code }) => code));
  }
});
