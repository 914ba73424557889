import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { actionFor } from '../../shared/dispatch/action';
import { NO_FORMAT, pageFormatSchema } from '../../shared/dispatch/format';
import { inventedTown } from '../../tests/support/invented-town';
import { createSearch } from '../search';
import { readPage } from './read-page';

const search = createSearch(inventedTown());
const read = (text, format) => readPage(search, text, undefined, { format });

/** A sample with its marks written in: "«nature FALL»". */
function taught(marked) {
  const marks = [];
  let sample = '';
  for (const [i, part] of marked.split(/[«»]/).entries()) {
    const [, role, words] = i % 2 ? /^(\w+) (.*)$/s.exec(part) : [part, undefined, part];
    if (role) marks.push({ role, start: sample.length, end: sample.length + words.length });
    sample += words;
  }
  return { ...NO_FORMAT, sample, marks };
}

const COLUMNS = taught(
  '«incident 77»;«aside 22 5TH AV»;«nature QX9»;«place DEPOT»;«location 8 MCADAM LN»;«apartment 4»;«notes DOG»',
);

test.each([
  ['columns', COLUMNS, '78;102 N MAIN ST;ZULU;FIRE STATION DINER;418 QUILLFEATHER DR;EAST WING;BEES; HIVE'],
  [
    'labels of its own',
    taught('NR>«incident 77» WHO>«aside 22 5TH AV» KND>«nature QX9» AT>«location 8 MCADAM LN» DR>«apartment 4»'),
    'NR>78 WHO>102 N MAIN ST KND>ZULU AT>418 QUILLFEATHER DR DR>EAST WING',
  ],
  [
    'lines',
    taught('«aside 22 5TH AV»\n«apartment 4»\n«location 8 MCADAM LN»\n«nature QX9» | «incident 77»'),
    '102 N MAIN ST\nEAST WING\n418 QUILLFEATHER DR\nZULU | 78',
  ],
  [
    'labels that mislead',
    taught(
      'Address: «aside 22 5TH AV»\nType: CELL\nCode: «nature QX9»\nSite: «location 8 MCADAM LN»\nBox: «apartment 4»\nRef: «incident 77»',
    ),
    'Address: 102 N MAIN ST\nType: LANDLINE\nCode: ZULU\nExtra: 1\nSite: 418 QUILLFEATHER DR\nBox: EAST WING\nRef: 78',
  ],
])('a format of %s is read as it was taught', (_, format, text) => {
  const right = { where: '418 QUILLFEATHER DR', nature: 'ZULU', unit: 'EAST WING', incident: '78' };
  expect(read(text, null).page).not.toMatchObject(right);
  expect(read(text, format)).toMatchObject({ page: right, isTaught: true });
  expect(actionFor(read(text, format))).toBe('route');
});

test.each(['FALL 418 QUILLFEATHER DR', '78;FALL;418 QUILLFEATHER DR', '78;;FALL;418 QUILLFEATHER DR;DEPOT;;'])(
  '%j is not like the sample, and is read the general way',
  (text) => expect(read(text, COLUMNS)).toEqual(read(text, null)),
);

test('a taught page is still weighed whole', () => {
  expect(read('78;;CANCEL;;418 QUILLFEATHER DR;;', COLUMNS).page.kind).toBe('cancel');
  expect(actionFor(read('78;;QX9;;418 QUILLFEATHER DR;;CORRECT ADDRESS IS 8 MCADAM LN', COLUMNS))).toBe('ask');
  expect(read('78;102 N MAIN ST;QX9;;12 NOWHERE RD;;', COLUMNS).places).toEqual([]);
});

test('a taught nature is taken whole', () => {
  const format = taught('«location 8 MCADAM LN» | «nature QX9» | «cross 5TH AV»');
  expect(read('102 N MAIN ST | FEN MILLS STANDBY 2 | 5TH AV', format)).toMatchObject({
    page: { nature: 'FEN MILLS STANDBY 2' },
    doubts: [],
  });
});

test('a format that was marked on JSON as it came still holds', () => {
  const format = taught('{"k1":"«nature QX9»","address":"«aside 22 5TH AV»","k3":"«location 8 MCADAM LN»"}');
  expect(read('{"k1":"ZULU","address":"102 N MAIN ST","k3":"418 QUILLFEATHER DR"}', format)).toMatchObject({
    page: { nature: 'ZULU', where: '418 QUILLFEATHER DR' },
    isTaught: true,
  });
});

test('marks that lie outside the sample do no harm', () => {
  const format = { ...COLUMNS, sample: 'x' };
  expect(read('FALL 418 QUILLFEATHER DR', format).places).toHaveLength(1);
});

test('a format of version 1 opens whole', () => {
  const { pageFormat } = JSON.parse(readFileSync('tests/fixtures/formats/page-format-v1.json', 'utf8'));
  expect(pageFormatSchema.parse(pageFormat)).toEqual(pageFormat);
  expect(read('ZULU;418 QUILLFEATHER DR;ASHBY TWP', pageFormat)).toMatchObject({ isTaught: true, doubts: [] });
});
