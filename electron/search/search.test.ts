import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distanceM, toLonLat } from '../../shared/geometry';
import { gridReference } from '../../shared/national-grid';
import { waypointSchema } from '../../shared/place';
import { at, inventedTown } from '../../tests/support/invented-town';
import { nodeLocation } from '../map/graph';
import { createSearch } from './index';

const pack = inventedTown();
const { find, crossStreets } = createSearch(pack);
const first = (text) => find(text).results[0];
const offM = (result, eastM, northM) => distanceM(toLonLat(result), toLonLat(at(eastM, northM)));

const finds = (match, table) =>
  test.each(Object.entries(table).flatMap(([label, texts]) => texts.map((text) => [text, label])))(
    `"%s" is %s, ${match}`,
    (text, label) => {
      expect(first(text)).toMatchObject({ label, match });
      expect(find(text).ambiguous).toBe(false);
    },
  );

describe('addresses', () => {
  finds('exact', {
    '418 Quillfeather Drive': [
      '418 QUILLFEATHER DR',
      '418 quillfeather',
      '418 Quill Feather Dr.',
      '418 Quillfeather Dr Apt 9',
      '418 Quillfeather Dr #9, Elmstead, MD 21999-1234',
      '418 Quillfeather Dr Elmstead Maryland',
      '418 Quillfeather Dr, Elmstead, Apt 9',
      'Apt 9, 418 Quillfeather Dr',
    ],
    '100 N Main St': ['100 North Main Street', '100 n main', '100 Main St N', '100N Main St'],
    '100 S Main St': ['100 S Main St'],
    '102 N Main St': ['102 Main'],
    '12 1/2 Fifth Ave': ['12 1/2 5th Av', '12½ Fifth'],
    '14A Fifth Ave': ['14a 5 ave', '14 A 5th Ave', '14-A 5th'],
    '89-12 Fifth Ave': ['89-12 5th Ave'],
    'N56W12345 Fifth Ave': ['n56w12345 5th ave', 'N56 W12345 5th Ave'],
    '22 Fifth Ave': ['22 5th Ave'],
    '3 St. Charles Ct': ['3 Saint Charles Court', '3 st charles'],
    '300 7 1/2 St SW': ['300 7 1/2 St SW', '300 7 1/2 Street'],
    '150 N 500 W': ['150 North 500 West'],
    '25 Praça da República': ['praca republica 25', 'Praça da República, 25'],
    '12a Hauptstraße': ['Hauptstr. 12a', 'hauptstrasse 12 A', 'Hauptstraße 12a, 21999 Elmstead'],
    '2/1 Hauptstraße': ['Hauptstraße 2/1'],
    '8 McAdam Lane': ['8 MC ADAM LA'],
    '1400 Kestrel Pike': ['1400 KESTREL PK', '1400 US 29', '1400 Rt 29', '1400 US HWY 29 NB', '1400 Old Post Rd'],
  });
  finds('interpolated', { '414 Quillfeather Drive': ['414 Quillfeather Dr'], '1251 6th Ave': ['1251 Sixth Av'] });
  finds('approximate', {
    '418 Quillfeather Drive': [
      '418 quil',
      '418 Quilfeather Dr',
      '418 Qiullfeather Dr',
      '418 Quillfeather Drvie',
      '418 qiullf',
      '418 Quillfeather Ct',
      '418 N Quillfeather Dr',
      '418 Quillfeather Dr, Fen Mills',
      '418 Quillfeather Dr 21888',
      '418 Quillfeather Dr behind barn',
      '418C Quillfeather Dr',
      '418-422 Quillfeather Dr',
    ],
    'Near 418 Quillfeather Drive': ['9000 Quillfeather Dr'],
    '102 N Main St': ['102 Main Ct'],
    'Near 16 Old Court Road': ['10 Old Court'],
    '14A Fifth Ave': ['14 5th Ave'],
    '1200 block of 6th Ave': ['1200 BLK 6th Ave', '1200 block of sixth'],
    'Tansy Trail': ['55 Tansy Tl'],
  });

  test('a namesake that has the number never passes for the street typed', () => {
    for (const text of ['102 S Main St', '9 S St', '52 Old Elm Ct', '1251 7th Ave', '1400 I 29', '5 N Main St'])
      expect(find(text).results.filter(({ match }) => match !== 'approximate')).toEqual([]);
  });

  test('a direction is not taken for the letter of an estimated number', () => {
    const { results } = find('1251 N 6th Ave');
    expect(results.map(({ label, match }) => `${label}, ${match}`)).toEqual(['1251 6th Ave, approximate']);
  });

  finds('approximate', { 'Mile 12': ['I-95 NB MM 12.3', 'mile marker 11.6 on I 95'] });

  test('an estimate lies on its own side of the street', () => {
    expect(offM(first('414 Quillfeather Dr'), 90, 20)).toBeLessThan(2);
    expect(offM(first('1251 6th Ave'), -204, 412)).toBeLessThan(2);
    expect(offM(first('1250 6th Ave'), -204, 388)).toBeLessThan(2);
  });

  test('a result carries its street, its unit’s position and its way in', () => {
    expect(first('418 Quillfeather Dr').street).toBe('Quillfeather Drive');
    expect(offM(first('418 Quillfeather Dr'), 130, 20)).toBeLessThan(1);
    expect(offM(first('418 Quillfeather Dr Apt 4-B'), 190, 60)).toBeLessThan(1);
    expect(offM(first('8 McAdam Ln').entrance, -200, 1205)).toBeLessThan(1);
  });

  test('equal fits are ambiguous, nearest first, even when one result is asked for', () => {
    const answer = find('100 Main', { near: at(0, -500) });
    expect(answer.results.slice(0, 2).map(({ label }) => label)).toEqual(['100 S Main St', '100 N Main St']);
    expect(answer.ambiguous).toBe(true);
    expect(find('900 Osier Rd', { limit: 1 })).toMatchObject({ results: [{}], ambiguous: true });
  });

  test.each(['900 Osier Rd Fen Mills', '900 Osier Rd, 21888'])('"%s" picks its town', (text) => {
    const answer = find(text, { near: at(0, 0) });
    expect(offM(answer.results[0], 5200, 20)).toBeLessThan(1);
    expect([answer.results[0].match, answer.ambiguous]).toEqual(['exact', false]);
  });
});

describe('intersections', () => {
  finds('exact', {
    'North Main Street & 5th Avenue': [
      'Main & 5th',
      'N MAIN ST/5 AV',
      'main @ fifth',
      'main and 5th',
      'main at 5th ave',
      'corner of Main and Fifth',
      'main 5th',
      'Main St, 5th Ave',
      'Main & 5th, Elmstead MD',
    ],
    '5th Avenue & North Main Street': ['5th & main', '5/main'],
    '7 1/2 Street Southwest & North Main Street': ['7 1/2 St SW / Main'],
    'US 29 & Quillfeather Drive': ['29 & quillfeather', 'Rt 29 SB/Quillfeather Dr', 'US-29 at Quillfeather'],
    'Kestrel Pike & Quillfeather Drive': ['kestrel & quillfeather'],
    'Tansy Trail & Wren Brook Road': ['tansy & wrenbrook'],
  });
  finds('approximate', {
    'Kestrel Pike & Quillfeather Drive': ['kest quil', 'kestrle & quillfeather'],
    'I 95 & Quillfeather Drive': ['I-95 & Quillfeather'],
  });

  test('a result is a node, at that node’s position', () => {
    const result = first('kestrel & quillfeather');
    expect(toLonLat(result)).toEqual(nodeLocation(pack.graph, result.node));
  });

  test('a divided crossing is one result, and so is a corner where a street changes its name', () => {
    expect(find('kestrel & quillfeather').results).toHaveLength(1);
    expect(find('main & quillfeather').results).toHaveLength(1);
  });

  test('streets that meet twice are two results, told apart', () => {
    const { results, ambiguous } = find('larkmoor & quillfeather', { near: at(700, 0) });
    expect(results.map(({ detail }) => /\w+ one/.exec(detail)[0])).toEqual(['Eastern one', 'Western one']);
    expect(ambiguous).toBe(true);
  });

  test.each([
    '5th & 6th',
    'Kestrel Pike & US 29',
    'Main & Nowhere',
    'Main & 8th',
    '77 Oiser Ct',
    '12 Mcadoo',
    'Station 56',
  ])('"%s" is nowhere', (text) => expect(find(text).results).toEqual([]));

  test('a joining sign offers the cross streets', () => {
    expect(find('kestrel &').results.map(({ label }) => label)).toEqual(['Kestrel Pike & Quillfeather Drive']);
  });
});

describe('streets and places', () => {
  finds('approximate', {
    'Larkmoor Circle': ['lark', 'LARKMOOR CI'],
    'S Street': ['S St'],
    'Martin Luther King Jr. Boulevard': ['MLK Blvd'],
    'South Street': ['south st'],
    'US 29': ['29', 'route 29', 'us29'],
    'Pellam Elementary School': ['pellam', 'pellam school'],
  });
  finds('exact', {
    'Elmstead Volunteer Fire Company Station 41': ['Station 41', 'sta 41'],
    'Pellam Elementary School': ['PELLAM ELEM SCH'],
    'I 95 Exit 4B': ['exit 4b', 'I-95 NB at exit 4B'],
    'Mile 12': ['I95 MM 12', 'mile marker 12 on I-95'],
  });

  test('a street result lies on the street, once for each place that has one', () => {
    const { results, ambiguous } = find('Osier Rd', { near: at(0, 0) });
    expect([offM(results[0], 200, 400) < 1, offM(results[1], 5200, 0) < 1, ambiguous]).toEqual([true, true, true]);
    expect(results[1].detail).toContain('Fen Mills');
  });
});

describe('the US National Grid', () => {
  test('is truncated, never rounded', () => {
    // By PROJ, this is 323479.9 east and 4306479.9 north in UTM zone 18.
    expect(gridReference({ lat: 38.88947027, lon: -77.03527798 })).toBe('18S UJ 2347 0647');
  });

  const full = gridReference(at(300, 300));
  test.each([full, full.replaceAll(' ', '').toLowerCase(), `USNG ${full}`, full.slice(4), full.slice(7)])(
    '"%s" is read',
    (text) => {
      expect(find(text).results).toMatchObject([{ label: full, kind: 'coordinates', match: 'exact' }]);
      expect(offM(first(text), 300, 300)).toBeLessThan(8);
    },
  );

  test('a coarse reference is approximate, and a local one must lie on the map', () => {
    expect(first(gridReference(at(300, 300), 3).slice(7)).match).toBe('approximate');
    expect(find('0001 0001').results).toEqual([]);
    expect(first('18S UJ 2347 0647').detail).toBe('Off this map');
  });
});

test('a destination’s cross streets are the ends of its block', () => {
  expect(crossStreets(first('102 N Main St'))).toEqual(['Quillfeather Drive', '5th Avenue']);
  expect(crossStreets(first('22 5th Ave'))).toEqual(['North Main Street']);
  expect(crossStreets(at(9000, 9000))).toEqual([]);
});

describe('any text', () => {
  const words = 'n s st 100 418 1/2 5th main quil osier & / , # - and at apt us 29 blk exit elmstead md constructor';
  const phrase = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 30 }).map((parts) => parts.join(' '));

  test('gives well-formed results or none', () => {
    const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 600 }), fc.string(), phrase);
    const wellFormed = (typed) => find(typed).results.every((result) => waypointSchema.safeParse(result).success);
    fc.assert(fc.property(text, wellFormed), { seed: 1, numRuns: 1500 });
  });

  test('is never exact with a number that the street lacks', () => {
    const absent = fc.integer({ min: 1, max: 99_999 }).filter((number) => ![410, 411, 418].includes(number));
    const honest = (number) => find(`${number} Quillfeather Dr`).results.every(({ match }) => match !== 'exact');
    fc.assert(fc.property(absent, honest), { seed: 1, numRuns: 300, examples: [[29], [41], [481]] });
  });
});
