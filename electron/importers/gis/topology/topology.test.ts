import { expect, test } from 'vitest';
import { at, geoJson, line, lines } from '../../../../tests/support/gis-files';
import { scratchFiles } from '../../../../tests/support/scratch';
import { readFacts } from '../..';

const file = scratchFiles();
const read = (features) => readFacts([file('roads.geojson', geoJson(features))]);
const pairs = (text) => text.split(' ').map((position) => position.split(',').map(Number));
const road = (NAME, text, more = {}) => line(pairs(text), { NAME, ...more });

function meet({ roads }, a, b) {
  const verticesOf = (name) =>
    roads.filter(({ label }) => label.name === name).flatMap(({ vertices }) => [...vertices]);
  return verticesOf(a).some((vertex) => verticesOf(b).includes(vertex));
}

const main = road('A St', '-100,0 100,0');
const cutAtCrossing = (a, b, [za, zb] = ['', '']) => [
  road('A St', `-100,0${za} 0,0${za}`, a),
  road('A St', `100,0${za} 0,0${za}`, a),
  road('B St', `0,-100${zb} 0,0${zb}`, b),
  road('B St', `0,100${zb} 0,0${zb}`, b),
];

test.each([
  ['ends a metre apart', true, [main, road('B St', '101,0 200,0')]],
  ['ends three metres apart', false, [main, road('B St', '103,0 200,0')]],
  ['an end just short of a middle', true, [main, road('B St', '0,100 0,0.8')]],
  ['an end just past a middle', true, [main, road('B St', '0,100 0,-0.8')]],
  ['an end well short of a middle', false, [main, road('B St', '0,100 0,4')]],
  ['a crossing', false, [main, road('B St', '0,100 0,-100')]],
  ['a crossing with a point in common', false, [road('A St', '-100,0 0,0 100,0'), road('B St', '0,100 0,0 0,-100')]],
  ['four ends', true, cutAtCrossing({}, {})],
  ['ends at two levels', false, cutAtCrossing({ F_ELEV: 0, T_ELEV: 0 }, { F_ELEV: 0, T_ELEV: 1 })],
  ['lines at two levels', false, cutAtCrossing({ LEVEL: 0 }, { LEVEL: 1 })],
  ['lines at two heights', false, cutAtCrossing({}, {}, [',100', ',107'])],
  ['lines of which one has no height', true, cutAtCrossing({}, {}, [',0', ',300'])],
  [
    'a bridge and its approach',
    true,
    [road('A St', '0,0 100,0', { LEVEL: 0 }), road('B St', '100,0 200,0', { LEVEL: 1 })],
  ],
  [
    'an end under a bridge',
    false,
    [road('A St', '-100,0 100,0', { LEVEL: 1 }), road('B St', '0,100 0,0', { LEVEL: 0 })],
  ],
  [
    'a street cut where it crosses a freeway',
    false,
    [road('A St', '-100,0 100,0', { CLASS: 'Interstate' }), ...cutAtCrossing({}, {}).slice(2)],
  ],
  [
    'the gap between two parts',
    false,
    [lines([pairs('-100,0 -20,0'), pairs('20,0 100,0')], { NAME: 'A St' }), road('B St', '0,100 0,0')],
  ],
])('%s: joined is %s', async (_name, joined, features) => {
  expect(meet(await read(features), 'A St', 'B St')).toBe(joined);
});

test('a loop closes on its own middle', async () => {
  const { roads } = await read([road('A Ct', '0,0 100,0 100,30 70,30 70,0.3')]);
  expect(roads[0].vertices[1]).toBe(roads[0].vertices.at(-1));
});

test('a repeated line is one road with both names', async () => {
  const { roads, meta } = await read([main, road('Route 9', '100,0 -100,0')]);
  expect(roads.map(({ label }) => label)).toEqual([{ name: 'A St', aliases: ['Route 9'] }]);
  expect(meta.skipped).toEqual({ 'repeated roads': 1 });
});

test('ranges keep their side and direction over parts that are out of order', async () => {
  const numbers = { NAME: 'A St', L_FROM: 99, L_TO: 1, R_FROM: 0, R_TO: 0 };
  const { addressRanges } = await read([
    lines([pairs('150,0 250,0'), pairs('0,0 50,0'), pairs('50,0 100,0')], numbers),
  ]);
  expect(
    addressRanges.map(({ from, to, side, parity, line }) => [from, to, side, parity, line[0], line.at(-1)]),
  ).toEqual([
    [99, 51, 'left', 'odd', at(0, 0), at(100, 0)],
    [49, 1, 'left', 'odd', at(150, 0), at(250, 0)],
  ]);
});

test('over OpenStreetMap, centerlines give their ranges and the streets that it lacks', async () => {
  const node = (id, [lon, lat]) => `<node id="${id}" lon="${lon}" lat="${lat}"/>`;
  const way = '<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="A St"/></way>';
  const osm = file('town.osm', `<osm>${node(1, at(-100, 5))}${node(2, at(100, 5))}${way}</osm>`);
  const county = geoJson([road('A St', '-100,0 100,0', { L_FROM: 1, L_TO: 9 }), road('B St', '0,0 0,-200')]);
  const facts = await readFacts([osm, file('county.geojson', county)]);
  expect([facts.roads.length, facts.addressRanges.length, meet(facts, 'A St', 'B St')]).toEqual([2, 1, true]);
});
