import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pageSchema } from '../../shared/dispatch/page';
import { distanceM, toLonLat } from '../../shared/geometry';
import { gridReference } from '../../shared/national-grid';
import { at, inventedTown } from '../../tests/support/invented-town';
import { PAGE_SHAPES } from '../../tests/support/page-shapes';
import { describeWithRealData } from '../../tests/support/real-data';
import { realPack } from '../../tests/support/real-packs';
import { addressAt, addressCount } from '../map/addresses';
import { createSearch } from '../search';
import { readPage } from './read-page';

const search = createSearch(inventedTown());
const read = (text) => readPage(search, text);
const found = (text) => read(text).places.map(({ label, match }) => `${label}, ${match}`);
const offM = (text, eastM, northM) => distanceM(toLonLat(read(text).places[0]), toLonLat(at(eastM, northM)));

test.each([
  ['semicolons', { nature: 'STRUCF', crossStreets: ['5TH AV'], notes: 'SMOKE FROM SHED' }],
  ['lines', { nature: 'CO ALARM', crossStreets: [], responding: 'E9 L1', notes: undefined }],
  ['tags', { nature: 'WIRES DOWN', crossStreets: ['5TH AV'], notes: 'HARROW DEPOT; 2 POLES DOWN', responding: 'E3' }],
  ['packed', { nature: 'Smoke', crossStreets: ['5TH AV', 'COUNTY LINE'], responding: 'ENG5', unit: undefined }],
  ['brackets', { nature: 'EMS >FALL', crossStreets: ['5TH AV'], unit: 'C', notes: undefined }],
  ['slashes', { nature: 'Grass Fire', crossStreets: ['5TH AV', 'BRAM LN'], notes: 'NEAR POND' }],
  ['coordinates', { nature: 'FIRE, DEBRIS', responding: 'E12 WT3', notes: undefined }],
  ['dashes', { nature: '17B1 FALL', crossStreets: ['Dead End', '5TH AV'], unit: undefined, notes: undefined }],
  ['running', { nature: 'RS2 VEHICLE FIRE', crossStreets: ['5TH AV', 'BRAM LN'] }],
])('the shape with %s', (shape, expected) => {
  const text = PAGE_SHAPES[shape]('102 N MAIN ST', 'ELMSTEAD', '5TH AV', 'BRAM LN');
  expect(read(text)).toMatchObject({
    page: { text, where: '102 N MAIN ST', cautions: [], ...expected },
    doubtful: false,
  });
  expect(found(text)).toEqual(['102 N Main St, exact']);
});

describe('the location', () => {
  const places = {
    '418 Quillfeather Drive, exact': [
      '{"type":"FIRE","address":"418 Quillfeather Dr","notes":"Key at 8 McAdam Ln"}',
      '<call><nature>FIRE</nature><address>418 Quillfeather Dr</address></call>',
      'Caller Address: 8 MCADAM LN\nScene:\n418 QUILLFEATHER DR',
      'Notes: from 8 McAdam Ln Loc: 418 Quillfeather Dr',
      'SERVICE CALL 418 QUILLFEATHER DR MAIN ST/5TH AV',
      'FIRE-418 QUILLFEATHER DR-ELMSTEAD',
      'FIRE,418,QUILLFEATHER DR,ELMSTEAD',
      'EMS 418 QUILLFEATHER DR E 31 M 5',
      'E4 41 418 QUILLFEATHER DR W/ SMOKE',
      '2026-05-02T11:17:45Z,FIRE,418 Quillfeather Dr,Elmstead',
      'turnout://call?text=FIRE%3B418%20Quillfeather%20Dr',
      'turnout://418%20Quillfeather%20Dr/',
      'geo:0,0?q=418+Quillfeather+Dr',
    ],
    '418 Quillfeather Drive, approximate': ['FIRE 418 QUILFEATHER DR E4', 'Loc: 418 QUILLFEATHER DR City: FEN MILLS'],
    'North Main Street & 5th Avenue, exact': [
      'MVA ENGINE 100 N MAIN ST & 5TH AVE 2 CARS',
      'MVA 05/02/26 11:02 N MAIN ST/5TH AV',
      'MVA Inc# 102 N MAIN ST AT 5TH AV',
      'MVA Units: 102 N MAIN ST @ 5TH AV',
      'MVA 26-000102 N MAIN ST and 5TH AV',
      'turnout://call?address=Main%20%26%205th&nature=MVA',
    ],
    '12 1/2 Fifth Ave, exact': ['EMS 12 1/2 5TH AV 67 YOM'],
    '89-12 Fifth Ave, exact': ['EMS 89-12 5TH AV'],
    'N56W12345 Fifth Ave, exact': ['EMS N56W12345 5TH AV'],
    '300 7 1/2 St SW, exact': ['EMS 300 7 1/2 ST SW FALL'],
    '150 N 500 W, exact': ['FIRE 150 N 500 W E4'],
    '3 St. Charles Ct, exact': ['FIRE 3 ST CHARLES CT'],
    '1400 Kestrel Pike, exact': ['CRASH 1400 US HWY 29 W ELM'],
    '12a Hauptstraße, exact': ['Brand; Hauptstraße 12a; Rauch'],
    '1251 6th Ave, interpolated': ['FIRE 1251 6TH AV'],
    '1200 block of 6th Ave, approximate': ['FIRE 1200 BLK 6TH AVE'],
    'Mile 12, exact': ['MVA I-95 NB MM 12 CAR FIRE'],
    'I 95, approximate': ['MVA I-95 NB MM 14 CAR FIRE'],
    'Pellam Elementary School, exact': ['TYP: ALARM LOC: PELLAM ELEM SCHOOL'],
    '39.40100, -76.80000, exact': ['geo:39.401,-76.8;u=35', 'FIRE 5 NOWHERE RD X: -76 48.0000 Y: 39 24.060'],
  };
  test.each(Object.entries(places).flatMap(([place, texts]) => texts.map((text) => [text, place])))(
    'of %j is %s',
    (text, place) => expect([found(text), read(text).doubtful]).toEqual([[place], false]),
  );

  test.each([
    '',
    'ID#:26-05-04321 - UNIT:L2 - DISP: 09:16:05 - ER: - OUT:',
    'Drill at Station 41 1900 hrs, bring 2 main lines',
    'Meeting at the station, 41 members',
    'Reminder: N Main St is closed for the parade',
    'Fire hydrant testing on N Main St today',
    'FIRE;12 NOWHERE DR;CALLER AT 418 QUILLFEATHER DR',
    'Address: 12 NOWHERE DR\nNotes: caller is at 418 Quillfeather Dr',
    'FIRE 418 QUILLFEATHER HILL RD',
    'FIRE X: 0.0000 Y: 0.0000',
  ])('of %j is nowhere', (text) => expect(found(text)).toEqual([]));

  test('is never exact on a street that only starts like the one dispatched', () => {
    for (const text of ['FIRE 300 7 1/2 ST NW', 'FIRE 418 QUILLFEATHER CT', 'FIRE 102 S MAIN ST'])
      expect(found(text).join()).not.toContain('exact');
  });

  test('needs a person’s word if the page only hints at it', () => {
    for (const text of ['Loc: 12 NOWHERE DR XS: MAIN/5TH', 'Type: FIRE Notes: caller is at 418 Quillfeather Dr'])
      expect(read(text)).toMatchObject({ places: [{}], doubtful: true });
  });

  test.each(['BRUSH FIRE  QUILLFEATHER DR  E4', 'Engine 4 respond to a car fire on Quillfeather Drive'])(
    'of %j is the street, once a person agrees',
    (text) => expect([found(text), read(text).doubtful]).toEqual([['Quillfeather Drive, approximate'], true]),
  );

  test('may be a place named in passing', () => {
    expect(read('Fire alarm at Pellam Elementary School, E4 respond')).toMatchObject({
      page: { nature: 'Fire alarm' },
      places: [{ label: 'Pellam Elementary School' }],
      doubtful: true,
    });
  });

  test.each([
    'From: cad@example.org\nSubject: Dispatch\nDate: Sat, 14 Mar 2026\n\nFALL\n102 N MAIN ST\nELMSTEAD\nE4,M2',
    '1 of 2\nFRM:cad\nMSG:FALL at 102 N MAIN ST [E4 M2]',
    '102 N MAIN ST,Elmstead,MD,21999,FALL,E4,M2',
  ])('of %j leaves the nature and the rigs', (text) => {
    expect(read(text)).toMatchObject({ page: { nature: 'FALL', responding: 'E4 M2' }, doubtful: false });
  });

  test('may stand in a spoken sentence', () => {
    expect(read('Engine 4 respond to 102 N Main St for a smoke alarm, cross of 5th Ave').page).toMatchObject({
      where: '102 N Main St',
      nature: 'smoke alarm',
      notes: 'Engine 4 respond to',
      crossStreets: ['5th Ave'],
    });
  });

  test('may be a grid reference', () => {
    expect(offM(`RESCUE ${gridReference(at(300, 300))} HIKER`, 300, 300)).toBeLessThan(10);
  });

  test('is the block between the cross streets where the map lacks the number', () => {
    expect(offM('FIRE 555 N MAIN ST XS: 6TH AV/ST CHARLES CT', 0, 500)).toBeLessThan(1);
    expect(found('FIRE 555 N MAIN ST XS: 6TH AV/ST CHARLES CT')).toEqual(['North Main Street, approximate']);
  });
});

test('a tie is broken by cross streets, town or coordinates, and otherwise left to the crew', () => {
  expect(found('FIRE 100 MAIN ST')).toHaveLength(2);
  expect(found('FIRE 100 MAIN ST XS: QUILLFEATHER DR')).toHaveLength(2);
  expect(found('FIRE 100 MAIN ST XS: QUILLFEATHER DR/S ST')).toEqual(['100 S Main St, exact']);
  expect(found('FIRE;100 MAIN ST;5TH AV')).toEqual(['100 N Main St, exact']);
  expect(found('FIRE 100 MAIN ST 39.3991,-76.8000')).toEqual(['100 S Main St, exact']);
  expect(offM('FIRE/900 OSIER RD/FEN MILLS', 5200, 20)).toBeLessThan(1);
});

test('a page that disagrees with the map says so', () => {
  expect(read('FIRE 8 MCADAM LN XS: TANSY TRL').page.cautions).toEqual([expect.stringContaining('cross streets')]);
  expect(read('Loc: 8 MCADAM LN City: FARAWAY').page.cautions).toEqual([expect.stringContaining('FARAWAY')]);
});

test('an apartment picks its own door, and markup stays as written', () => {
  const text = 'FIRE 418 Quillfeather Dr Apt 4B, Elmstead, MD 21999 <b>dog</b> in yard';
  expect(read(text).page).toMatchObject({ unit: '4B', notes: '<b>dog</b> in yard' });
  expect(offM(text, 190, 60)).toBeLessThan(1);
});

test('any text gives a well-formed reading', () => {
  const parts =
    'Loc: XS: Apt: Notes: Unit: City: geo: X: Y: 100 418 1/2 39.401 -76.8 MM exit main st 5th & / ; , # \n <a> "';
  const pagelike = fc.array(fc.constantFrom(...parts.split(' ')), { maxLength: 30 }).map((words) => words.join(' '));
  const texts = fc.oneof(fc.string({ unit: 'binary', maxLength: 300 }), fc.string(), pagelike);
  const wellFormed = (text) => pageSchema.safeParse(read(text).page).success;
  const floods = ['1 ', ' ', 'a', '1', 'x:', '12 main / ', '<', 'a-', '1.'].map((part) => [
    `a${part.repeat(60_000 / part.length)}.`,
  ]);
  fc.assert(fc.property(texts, wellFormed), { seed: 1, numRuns: 1000, examples: floods });
  expect(() => read('x'.repeat(70_000))).toThrow(/too long/);
}, 60_000);

describeWithRealData('1,000 seeded Reisterstown addresses', () => {
  test('are found inside a page of each shape', async () => {
    const pack = await realPack('us-md-reisterstown');
    const real = createSearch(pack);
    let seed = 1;
    const calls = Array.from({ length: 1000 }, () => {
      const address = addressAt(pack.addresses, (seed = (seed * 48271) % 2147483647) % addressCount(pack.addresses));
      const [a = 'DEAD END', b = 'DEAD END'] = real.crossStreets(address);
      const words = [`${address.number} ${address.street}`, address.town ?? 'Elmstead', a, b];
      return { address, words: words.map((text) => text.toUpperCase().replace(/ROAD$/, 'RD').replace(/LANE$/, 'LA')) };
    });
    for (const [shape, pageOf] of Object.entries(PAGE_SHAPES)) {
      const wrong = calls.flatMap(({ address, words }) => {
        const [first] = readPage(real, pageOf(...words)).places;
        const right =
          first?.label.startsWith(`${address.number} `) && distanceM(toLonLat(first), toLonLat(address)) < 150;
        return right ? [] : [first?.match];
      });
      expect(wrong.length, shape).toBeLessThanOrEqual(50);
      expect(wrong.filter((match) => match === 'exact').length, shape).toBeLessThan(5);
    }
  }, 300_000);
});
