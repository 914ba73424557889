import { describe, expect, test } from 'vitest';
import { drawMap, tagsOf } from '../../../tests/support/drawn-map';

const street = { highway: 'residential' };
const near = ({ lat, lon }) => ({ lat: expect.closeTo(lat, 6), lon: expect.closeTo(lon, 6) });

describe('restrictions', () => {
  const ascii = `
    A-B-C-D-E
      |   |
      F   G`;
  const draw = (names, relation) => {
    const ways = Object.fromEntries(names.split(' ').map((name) => [name, street]));
    const { facts, at } = drawMap(ascii, { ways, relations: [relation] });
    const letter = (vertex) =>
      [...'ABCDEFG'].find((l) => at(l).lon === facts.vertexLon[vertex] && at(l).lat === facts.vertexLat[vertex]);
    const spell = (road) => facts.roads[road].vertices.map(letter).join('');
    const turns = facts.restrictions.map(({ only, from, via, to }) =>
      [only ? 'only' : 'no', spell(from), via.roads?.map(spell).join('+') ?? letter(via.vertex), spell(to)].join(' '),
    );
    return { turns, skipped: facts.meta.skipped };
  };
  const [no, only] = [{ restriction: 'no_u_turn' }, { restriction: 'only_straight_on' }];

  test.each([
    ['via a node', 'AB BC BF', { tags: only, from: 'AB', via: 'B', to: 'BC' }, ['only AB B BC']],
    ['via ways out of order', 'FB BC DC DG', { tags: no, from: 'FB', via: ['DC', 'BC'], to: 'DG' }, ['no FB BC+DC DG']],
    ['from several', 'AB BC BF', { tags: no, from: ['AB', 'BF'], via: 'B', to: 'BC' }, ['no AB B BC', 'no BF B BC']],
    ['on the right piece of a cut way', 'AB?CD DG', { tags: no, from: 'AB?CD', via: 'D', to: 'DG' }, ['no CD D DG']],
    ['only to either of two', 'DE CD DG', { tags: only, from: 'DE', via: 'D', to: ['CD', 'DG'] }, ['no DE D DE']],
  ])('%s', (_name, ways, relation, turns) => {
    expect(draw(ways, relation).turns).toEqual(turns);
  });

  test.each([
    { from: 'AB', to: 'BC' },
    { from: 'AB', via: 'B' },
    { from: 'AB', via: 'B', to: 'DG' },
    { from: 'AB', via: '?', to: 'BC' },
    { from: 'AB', via: 'BC', to: 'DG' },
  ])('a broken one is counted: %j', (members) => {
    expect(draw('AB BC DG', { tags: no, ...members })).toEqual({
      turns: [],
      skipped: { 'broken turn restrictions': 1 },
    });
  });
});

test('roads join at shared nodes, are cut at missing ones, and share equal attributes', () => {
  const { facts } = drawMap('A B C D E', { ways: { 'AAB?CD?E': street, BC: street } });
  expect(facts.roads.map((road) => road.vertices.join(''))).toEqual(['01', '23', '12']);
  expect(facts.roads[2].attributes).toBe(facts.roads[0].attributes);
  expect(facts.meta.skipped).toEqual({ 'roads cut short where the file lacks their nodes': 1 });
});

const block = `
  A-------B
  | a-b   |
  | |1| 2 |
  | d-c   |
  D-------C

  X-------Y  3`;

test('addresses come from nodes, buildings, multipolygons and interpolation lines', () => {
  const on = (number) => ({ 'addr:street': 'Elm St', 'addr:housenumber': number });
  const { facts, at } = drawMap(block, {
    nodes: { X: on('2'), Y: on('40'), 3: { 'addr:housenumber': '9' } },
    ways: { abcda: on('5;7'), ABC: {}, ADC: {}, XY: { 'addr:interpolation': 'even' } },
    relations: [{ tags: { type: 'multipolygon', ...on('11') }, outer: ['ABC', 'ADC'] }],
  });
  expect(facts.addresses.map(({ number }) => number)).toEqual(['2', '40', '5', '7', '11']);
  expect(facts.addresses[2]).toEqual({ number: '5', street: 'Elm St', ...near(at('1')) });
  expect(facts.addressRanges).toMatchObject([{ street: 'Elm St', from: 2, to: 40, parity: 'even', side: 'on' }]);
  expect(facts.meta.skipped).toEqual({ 'addresses with no street': 1 });
});

test('a station mapped twice is one, and an unnamed one is named for its street', () => {
  const station = { amenity: 'fire_station' };
  const { facts, at } = drawMap(block, {
    gridM: 30,
    nodes: { 1: station, 3: station },
    ways: { abcda: { ...station, name: 'Station 4' }, XY: { ...street, name: 'Elm St' } },
  });
  expect(facts.places).toEqual([
    { kind: 'station', name: 'Station 4', ...at('1') },
    { kind: 'station', name: 'Fire station (Elm St)', ...at('3') },
  ]);
});

test('a multipolygon keeps its holes, and one that does not close is only a shore', () => {
  const lake = (outer) =>
    drawMap(block, {
      ways: { AB: {}, CB: {}, CDA: {}, abcda: {} },
      relations: [{ tags: tagsOf('type=multipolygon, natural=water'), outer, inner: 'abcda' }],
    }).facts.shapes.map(({ kind, parts }) => [kind, ...parts.map((part) => part.length / 2)]);
  expect(lake(['AB', 'CDA', 'CB'])).toEqual([['water', 5, 5]]);
  expect(lake(['AB', 'CDA'])).toEqual([['waterway', 4]]);
});

test('exits and mile markers know their road', () => {
  const { facts } = drawMap('A-B-C-D\n    E', {
    ways: { BE: { highway: 'motorway_link' }, ABCD: { highway: 'motorway', ref: 'I 9' } },
    nodes: { B: tagsOf('highway=motorway_junction, ref=4A'), C: tagsOf('highway=milestone, distance=12.50') },
  });
  expect(facts.exits).toEqual([{ vertex: facts.roads[0].vertices[0], ref: '4A' }]);
  expect(facts.places).toMatchObject([
    { kind: 'exit', name: 'Exit 4A', ref: '4A', street: 'I 9' },
    { kind: 'mile-marker', name: 'Mile 12.5', ref: '12.5', street: 'I 9' },
  ]);
});
