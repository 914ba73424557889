import { expect, test } from 'vitest';
import { turnout } from '../../../tests/support/cli';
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
