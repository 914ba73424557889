import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { actionFor } from '../../shared/dispatch/action';
import { pageSchema } from '../../shared/dispatch/page';
import { distanceM, toLonLat } from '../../shared/geometry';
import { gridReference } from '../../shared/national-grid';
import { at, inventedTown } from '../../tests/support/invented-town';
import { PAGE_SHAPES } from '../../tests/support/page-shapes';
import { createSearch } from '../search';
import { readPage } from './read-page';

const search = createSearch(inventedTown());
const read = (text) => readPage(search, text);
const action = (text) => actionFor(read(text));
const doubts = (text) => read(text).doubts.map(({ kind }) => kind);
const found = (text) => read(text).places.map(({ label, match }) => `${label}, ${match}`);
const offM = (text, eastM, northM) => distanceM(toLonLat(read(text).places[0]), toLonLat(at(eastM, northM)));

const CALL = { nature: 'WIRES DOWN', at: '102 N MAIN ST', town: 'ELMSTEAD', a: '5TH AV', b: 'BRAM LN', ...at(20, 120) };

test.each([
  ['semicolons', { crossStreets: ['5TH AV'], notes: 'SMOKE FROM SHED' }],
  ['lines', { crossStreets: [], responding: 'E9 L1', notes: undefined }],
  ['tags', { crossStreets: ['5TH AV'], notes: 'HARROW DEPOT; 2 POLES DOWN', responding: 'E3' }],
  ['packed', { crossStreets: ['5TH AV', 'COUNTY LINE'], responding: 'ENG5' }],
  ['brackets', { crossStreets: ['5TH AV'], notes: undefined, incident: '2026-0000004321' }],
  ['slashes', { crossStreets: ['5TH AV', 'BRAM LN'], notes: 'NEAR POND', incident: '261220311' }],
  ['coordinates', { responding: 'E12 WT3', notes: undefined, incident: '004321' }],
  ['dashes', { crossStreets: ['Dead End', '5TH AV'], notes: undefined, incident: undefined }],
  ['running', { crossStreets: ['5TH AV', 'BRAM LN'], responding: 'RS2', incident: '2026-004321' }],
  ['addressFirst', {}],
  ['email', { responding: 'E4 M2', crossStreets: ['5TH AV', 'BRAM LN'] }],
  ['html', { crossStreets: ['5TH AV', 'BRAM LN'], notes: undefined }],
  ['form', { incident: '2026-00004321' }],
  ['stars', { notes: 'DOG IN YARD' }],
  ['pipes', { incident: '26-004321', responding: 'E1' }],
  ['json', { crossStreets: ['5TH AV', 'BRAM LN'], responding: 'E4', incident: '26-004321' }],
  ['xml', { crossStreets: ['5TH AV'] }],
  ['spoken', { crossStreets: ['5TH AV'] }],
])('the shape with %s', (shape, expected) => {
  for (const unit of [undefined, '12B']) {
    const text = PAGE_SHAPES[shape]({ ...CALL, unit });
    expect(read(text).page).toMatchObject({ kind: 'call', where: CALL.at, nature: CALL.nature, unit, ...expected });
    expect([found(text), action(text)]).toEqual([['102 N Main St, exact'], 'route']);
  }
});

describe('the location', () => {
  const places = {
    '418 Quillfeather Drive, exact': [
      '{"type":"FIRE","address":"418 Quillfeather Dr","notes":"Key at 8 McAdam Ln"}',
      '<call><nature>FIRE</nature><address>418 Quillfeather Dr</address></call>',
      'Caller Address: 8 MCADAM LN\nScene:\n418 QUILLFEATHER DR',
      'Notes: called from 8 McAdam Ln Loc: 418 Quillfeather Dr',
      'SERVICE CALL 418 QUILLFEATHER DR MAIN ST/5TH AV',
      'FIRE-418 QUILLFEATHER DR-ELMSTEAD',
      '[911 Page] 1/1 FALL 418 QUILLFEATHER DR',
      '5/5 FALL 418 QUILLFEATHER DR',
      'Fall<br>\n418 QUILLFEATHER DR <br>\nLocation: 2B<br>',
      'FALL 418 QUILLFEA=\nTHER DR=0AE4',
      'LOC:\nPELLAM ELEMENTARY SCHOOL\n418 QUILLFEATHER DR',
      'Contact Address: 8 McAdam Ln\nLocation: 418 Quillfeather Dr',
      'Alarm company address:\n8 McAdam Ln\nIncident address: 418 Quillfeather Dr',
      'Location: 418 Quillfeather Dr\nName: DOE Addr: 8 McAdam Ln',
      'Place: OAK NURSING HOME Address: 418 Quillfeather Dr',
      'CAD:418 QUILLFEATHER DR;FALL',
      'BOX:12 FALL 000418 QUILLFEATHER DR',
      'FALL;418;QUILLFEATHER DR',
      'FALL;418 QUILLFEATHER DR;JOHNSON, MARY',
      'FALL...418 QUILLFEATHER DR...hip',
      'FIRE 418 REAR QUILLFEATHER DR',
      'FALL 418 QUILLFEATHER DR NE SECTOR',
      '418 QUILLFEATHER DR CARBON MONOXIDE ALARM',
      'House#: 418  Street: QUILLFEATHER DR  Type: FALL',
      'FALL418 QUILLFEATHER DR',
      'FALL #418 QUILLFEATHER DR',
      'FALL QUILLFEATHER DR, 418',
      'CALL:FALLADDR:418 QUILLFEATHER DRCITY:ELMSTEAD',
      'FALL 418 QUILLFEATHER DR XS: No Cross Streets Found LAT: 0 LON: 0',
      'FALL 418 QUILLFEATHER DR ORANGE CAT ON PORCH',
      'MUTUAL AID FIRE 418 QUILLFEATHER DR XS: N MAIN ST',
      'FIRE,418,QUILLFEATHER DR,ELMSTEAD',
      'EMS 418 QUILLFEATHER DR E 31 M 5',
      'E4 41 418 QUILLFEATHER DR W/ SMOKE',
      '2026-05-02T11:17:45Z,FIRE,418 Quillfeather Dr,Elmstead',
      'turnout://call?text=FIRE%3B418%20Quillfeather%20Dr',
      'turnout://418%20Quillfeather%20Dr/',
      'geo:0,0?q=418+Quillfeather+Dr',
    ],
    'North Main Street & 5th Avenue, exact': [
      'MVA ENGINE 100 N MAIN ST & 5TH AVE 2 CARS',
      'MVA 05/02/26 11:02 N MAIN ST/5TH AV',
      'MVA Inc# 102 N MAIN ST AT 5TH AV',
      'MVA Units: 102 N MAIN ST @ 5TH AV',
      'MVA 26-000102 N MAIN ST and 5TH AV',
      'MVA N MAIN ST // 5TH AV',
      'MVA N MAIN ST (EL) | 5TH AV',
      'MVA N MAIN ST, ELMSTEAD, MD / 5TH AV, ELMSTEAD, MD',
      'MVA N MAIN ST \\ 5TH AV',
      'Loc: N MAIN ST, ELMSTEAD/5TH AV, ELMSTEAD',
      'Type: MVC, Loc:N MAIN ST-EL/5TH AV-EL',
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
    'Pellam Elementary School, exact': ['TYP: ALARM LOC: PELLAM ELEM SCHOOL'],
    '39.40100, -76.80000, exact': [
      'geo:39.401,-76.8;u=35',
      'FIRE 5 NOWHERE RD X: -76 48.0000 Y: 39 24.060',
      'FIRE Lat:39401000 Long:-76800000',
      'FIRE GPS 039401000,-076800000',
      'FIRE Lat/Lon:39.401000 // -76.800000',
      'FIRE ALI X Coordinate: -76.800000 ALI Y Coordinate: 39.401000',
      'FIRE Lat: 39-24-03.6 Lon: 076-48-00 W',
      'FIRE 3924.060N 07648.000W',
      'FIRE LL(-76:48:00.00,39:24:03.60)',
      'FIRE Lat 39.4010 Conf 90% Long -76.8000',
      'FIRE https://maps.example.org/?q=39.401%2C-76.800',
    ],
  };
  test.each(Object.entries(places).flatMap(([place, texts]) => texts.map((text) => [text, place])))(
    'of %j is %s',
    (text, place) => expect([found(text), action(text)]).toEqual([[place], 'route']),
  );

  test.each([
    '',
    'ID#:26-05-04321 - UNIT:L2 - DISP: 09:16:05 - ER: - OUT:',
    'Drill at Station 41 1900 hrs, bring 2 main lines',
    'Meeting at the station, 41 members',
    'Reminder: N Main St is closed for the parade',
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
      expect([found(text).length, action(text)]).toEqual([1, 'ask']);
  });

  test.each(['BRUSH FIRE  QUILLFEATHER DR  E4', 'Engine 4 respond to a car fire on Quillfeather Drive'])(
    'of %j is the street, once a person agrees',
    (text) => expect([found(text), action(text)]).toEqual([['Quillfeather Drive, approximate'], 'ask']),
  );

  test('may be a place named in passing', () => {
    expect(read('Fire alarm at Pellam Elementary School, E4 respond')).toMatchObject({
      page: { nature: 'Fire alarm' },
      places: [{ label: 'Pellam Elementary School' }],
      doubts: [{ kind: 'in-passing' }],
    });
  });

  test.each([
    'From: cad@example.org\nSubject: Dispatch\nDate: Sat, 14 Mar 2026\n\nFALL\n102 N MAIN ST\nELMSTEAD\nE4,M2',
    '1 of 2\nFRM:cad\nMSG:FALL at 102 N MAIN ST [E4 M2]',
    '102 N MAIN ST,Elmstead,MD,21999,FALL,E4,M2',
  ])('of %j leaves the nature and the rigs', (text) => {
    expect(read(text)).toMatchObject({ page: { nature: 'FALL', responding: 'E4 M2' }, doubts: [] });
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

test.each([
  ['FIRE 418 QUILFEATHER DR E4', 'other-name'],
  ['FIRE 418 QUILLFEATHER DR EXT', 'other-name'],
  ['Fire in Westminster at 418 Quillfeather Dr', 'other-town'],
  ['LOC:\n5 GUYS\n418 QUILLFEATHER DR', 'two-addresses'],
  ['FIRE 9000 QUILLFEATHER DR', 'far-number'],
  ['FIRE 420 QUILLFEATHER DR', 'near-number'],
  ['Loc: LARKMOOR CIR', 'whole-street'],
  ['Loc: I-95 NB MM 14', 'whole-street'],
  ['Loc: 418 QUILLFEATHER DR City: FEN MILLS', 'other-town'],
  ['FIRE 418 QUILLFEATHER DR WESTMINSTER E4', 'other-town'],
  ['FIRE/418 QUILLFEATHER DR/SACRAMENTO/E4', 'other-town'],
  ['FIRE 418 QUILLFEATHER DR MD 21888', 'other-town'],
  ['Loc: 8 MCADAM LN City: FARAWAY', 'unknown-town'],
  ['FIRE 8 MCADAM LN HOLLOW ASH TWP', 'unknown-town'],
  ['AD: 8 MCADAM LN, Faraway', 'unknown-town'],
  ['FIRE 8 MCADAM LN XS: TANSY TRL', 'cross-streets-far'],
  ['FIRE 8 MCADAM LN XS: ORIEL LN/BRAM LN', 'cross-streets-unknown'],
  ['FIRE 8 MCADAM LN LAT: 39.4000 LON: -76.7500', 'coordinates-far'],
  ['FIRE 8 MCADAM LN LAT: 37.1000 LON: -79.2000', 'coordinates-far'],
  ['MUTUAL AID FIRE 8 MCADAM LN', 'mutual-aid'],
  ['geo:39.401,-76.8;u=3000', 'rough-position'],
  ['FIRE 39.5200,-76.8000', 'off-map'],
  ['FIRE 100 MAIN ST', 'several-places'],
  ['MVA QUILLFEATHER DR/I-95', 'overpass'],
  ['Caller Address: 8 MCADAM LN', 'in-passing'],
  ['Bring your gear to 8 McAdam Ln', 'maybe-not-a-call'],
  ['Type: ALARM Loc: 8 MCADAM LN Notes: ALARM CO WANTS TO CANCEL', 'maybe-not-a-call'],
])('%j is asked about: %s', (text, kind) => expect([action(text), doubts(text)[0]]).toEqual(['ask', kind]));

test.each([
  'Caller at 8 McAdam Ln reports smoke from 418 Quillfeather Dr',
  'CORRECTION: NOT 8 MCADAM LN. CORRECT ADDRESS IS 418 QUILLFEATHER DR',
  'FIRE 8 MCADAM LN CHANGED TO 418 QUILLFEATHER DR',
  'FIRE 418 QUILLFEATHER DR (was 8 MCADAM LN)',
  'Loc: 418 QUILLFEATHER DR Notes: caller says that the fire is at 8 MCADAM LN',
  'Premise Address: 8 McAdam Ln\nLocation: 418 Quillfeather Dr',
])('both addresses of %j are offered, the likelier first', (text) => {
  expect(found(text)).toEqual(['418 Quillfeather Drive, exact', '8 McAdam Lane, exact']);
  expect([action(text), doubts(text)]).toEqual(['ask', ['two-addresses']]);
});

test('a missing number is no doubt once a cross street confirms its block, nor a town that the station calls its own', () => {
  expect(action('FIRE 420 QUILLFEATHER DR XS: LARKMOOR CIR')).toBe('route');
  const format = { version: 1, sample: '', marks: [], homeTowns: ['Faraway'] };
  expect(actionFor(readPage(search, 'Loc: 8 MCADAM LN City: FARAWAY', undefined, { format }))).toBe('route');
});

test.each([
  ['(Station 5 ALERT!!) \nCHEST PAIN\n@', 'CHEST PAIN'],
  ['Elmstead 911 Alert; @; CHEST PAIN', 'CHEST PAIN'],
  ['EVFD;741;05/09/2026 14:38:38;CHSTPN;@;PT HAS PAIN', 'CHSTPN'],
  ['E4 M2 17B1 FALL @', '17B1 FALL'],
  ['(EMS >FALL) @', 'EMS >FALL'],
  ['FIRE, DEBRIS: @,ELMSTEAD', 'FIRE, DEBRIS'],
  ['FALL Pellam Elementary School @', 'FALL'],
  ['(Alert: Sick Person)\nLOC: @\nCT: JDOE', 'Sick Person'],
  ['[Alarm] 2026000123|BREATHING TROUBLE|@', 'BREATHING TROUBLE'],
  ['FUEL SPILL at QUIK MART, @', 'FUEL SPILL'],
  ['Type Code: 10D2\nType Description: CHEST PAIN\nAddress: @', 'CHEST PAIN'],
  ['Complaint: Falls. 91-year-old, female. Loc: @', 'Falls'],
  ['Phone Type: CELL Call Type: FALL Loc: @', 'FALL'],
])('the nature of %j is %s', (text, nature) => expect(read(text.replace('@', '8 MCADAM LN')).page.nature).toBe(nature));

test.each([
  ['FALL @ BLDG 3 APT 9', '9'],
  ['FALL @ BLDG 3', '3'],
  ['FALL @, SPC 22, ELMSTEAD', '22'],
  ['FALL APT 4 @', '4'],
  ['AD: @ 9, Elmstead', '9'],
  ['Loc: @ Unit: 7 Units: E4', '7'],
  ['Loc: @ Apt: LOT 5', '5'],
  ['Loc: @ Notes: in room 214', '214'],
  ['FALL @ BSMT', 'BSMT'],
  ['FALL @, ELMSTEAD, UNIT 12', '12'],
  ['FALL\n@ ,14\n#:4', '4'],
  ['Loc: @ ,14', undefined],
  ['FALL @ ELMSTEAD Inc #12', undefined],
  ['FALL @ 67 YOM', undefined],
  ['FALL @ 2 PTS', undefined],
  ['FALL @ E4', undefined],
  ['FALL @ B-4 ELMSTEAD', 'B-4'],
  ['Loc: @ ELMSTEAD,APT 12C: @THE MEWS', '12C'],
  ['FALL @ GATE CODE #2580', undefined],
  ['FALL/@ TRLR C/ELMSTEAD', 'C'],
  ['FALL @, T/ELMSTEAD', undefined],
  ['FALL DAY SPA, @', undefined],
  ['Loc: @ Notes: caller is in apt 3', undefined],
])('the door of %j is %s', (text, unit) => expect(read(text.replace('@', '8 MCADAM LN')).page.unit).toBe(unit));

test('an apartment picks its own door, and markup stays as written', () => {
  const text = 'FIRE 418 Quillfeather Dr Apt 4B, Elmstead, MD 21999 <b>dog</b> in yard';
  expect(read(text).page).toMatchObject({ unit: '4B', notes: '<b>dog</b> in yard' });
  expect(offM(text, 190, 60)).toBeLessThan(1);
});

test('a town that a fixed width has cut short is still the town', () => {
  expect(read('Loc: 900 OSIER RD City: FEN MI')).toMatchObject({ places: [{ town: 'Fen Mills' }], doubts: [] });
});

test.each([
  ['FALL @ GATE 4412', 'GATE 4412'],
  ['FALL;@;4412', '4412'],
  ['FALL @ CALL SON AT 410-555-0100 AFTER 17:00', 'CALL SON AT 410-555-0100 AFTER 17:00'],
  ['FALL @ (between 5TH AV and DEAD END) no injuries, 2 inside', 'no injuries, 2 inside'],
  ['Type: FALL\nLoc: @\nCanceled: false\nBreathing: No', 'Breathing: No'],
])('the notes of %j are %j', (text, notes) =>
  expect(read(text.replace('@', '102 N MAIN ST,ELMSTEAD')).page.notes).toBe(notes),
);

test.each([
  '{"a":{"b":{"callType":"FALL","addr":{"houseNumber":8,"streetName":"MCADAM","streetType":"LN","apt":"4"}}}}',
  '[{"fields":[{"name":"Nature","value":"FALL"},{"name":"Address","value":"8 MCADAM LN #4"}]}]',
  '{"caller":{"address":"22 5TH AV"},"type":"FALL","location":{"line1":"8 MCADAM LN","line2":"Apt 4"}}',
  '<Call nature="FALL" address="8 MCADAM LN" apt="4"/>',
  '<Call><Field name="Nature">FALL</Field><Field name="Address"><![CDATA[8 MCADAM LN APT 4]]></Field></Call>',
  'Subject: Alert\n\n<Nature>FALL</Nature><Notes>DOG & CAT</Notes><Address>8 MCADAM LN APT 4</Address>',
  '<Log><Call><Nature>FALL</Nature><StreetNo>8</StreetNo><Street>MCADAM LN</Street><Apt>4</Apt></Call>',
  '{"nature":"FALL","address":"8 MCADAM LN APT 4","canceled":false,"notes":"cut sh',
])('%s is read by its structure', (text) => {
  expect(read(text).page).toMatchObject({ kind: 'call', nature: 'FALL', where: '8 MCADAM LN', unit: '4' });
  expect(action(text)).toBe('route');
});

test('a lot that the map has is gone to, however far it lies from the first', () => {
  const park = createSearch(inventedTown({ lots: { 3: '2000,20', 41: '2300,20', 77: '2600,20', 90: '3300,20' } }));
  for (const [lot, eastM] of [
    [77, 2600],
    [90, 3300],
  ]) {
    const reading = readPage(park, `FALL 700 QUILLFEATHER DR LOT ${lot}`);
    expect(actionFor(reading)).toBe('route');
    expect(distanceM(toLonLat(reading.places[0]), toLonLat(at(eastM, 20)))).toBeLessThan(1);
  }
  expect(actionFor(readPage(park, 'FALL 700 QUILLFEATHER DR LOT 5'))).toBe('ask');
});

test('any text gives a well-formed reading', () => {
  const parts =
    'Loc: XS: Apt: Notes: Unit: City: geo: X: Y: 100 418 1/2 39.401 -76.8 MM exit main st 5th & / ; , # \n <a> "';
  const pagelike = fc.array(fc.constantFrom(...parts.split(' ')), { maxLength: 30 }).map((words) => words.join(' '));
  const texts = fc.oneof(fc.string({ unit: 'binary', maxLength: 300 }), fc.string(), pagelike);
  const wellFormed = (text) => pageSchema.safeParse(read(text).page).success;
  const floods = [
    '1 ',
    ' ',
    'a',
    '1',
    'x:',
    '12 main / ',
    '<',
    'a-',
    '1.',
    '[{"a":',
    '<c>',
    'street: a\n',
    'clear 10:01 ',
  ].map((part) => [`a${part.repeat(60_000 / part.length)}.`]);
  fc.assert(fc.property(texts, wellFormed), { seed: 1, numRuns: 1000, examples: floods });
  expect(() => read('x'.repeat(70_000))).toThrow(/too long/);
}, 60_000);
