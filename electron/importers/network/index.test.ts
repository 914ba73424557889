import { describe, expect, test } from 'vitest';
import albemarle from '../../../assets/sample/albemarle.json';
import { distanceM } from '../../../shared/geometry';
import { sampleFacts } from '../sample';
import { networkFacts } from '.';

const read = (json, bbox) => networkFacts(json, { fileName: 'net.json', name: 'net', bbox });
const pair = (road = {}, second = {}) => ({
  intersections: [
    { name: 'Elm St @ Oak St', controlType: 'stop', lat: 38, lon: -78 },
    { name: 'Ash St @ Elm St', controlType: 'preemptionSignal', lat: 38, lon: -78.01, ...second },
  ],
  roads: [
    {
      source: 'Elm St @ Oak St',
      target: 'Ash St @ Elm St',
      speed: 25,
      distance: 1500,
      lanes: 2,
      median: 'no',
      ...road,
    },
  ],
});

test('the stated distance wins, and the street is the one that both ends share', () => {
  expect(read(pair()).roads).toMatchObject([{ lengthM: expect.closeTo(457.2), label: { name: 'Elm St' } }]);
  expect(read(pair({ name: 'The Cut' })).roads[0].label.name).toBe('The Cut');
});

test('numbers as text and other letter case read the same', () => {
  const road = { speed: ' 25', distance: '1,500', lanes: '2', median: 'None', source: 'ELM ST  @ OAK ST ' };
  expect(read(pair(road, { controlType: 'Pre-emption Signal', lat: '38' }))).toEqual(read(pair()));
});

test.each([
  [{ target: 'Nowhere' }, 'unknown intersection "Nowhere"'],
  [{ lanes: 0 }, '"lanes" must be a whole number from 1 to 30, not 0'],
  [{ lanes: true }, '"lanes" must be'],
  [{ speed: 0 }, '"speed" must be a number of mph above zero'],
  [{ speed: 'fast' }, 'not "fast"'],
  [{ distance: -5 }, '"distance" must be a number of feet above zero'],
  [{ distance: null }, '"distance" is missing'],
  [{ median: 'grass' }, 'unknown median "grass"; use one of soft, no, hard'],
])('a road with %j is refused', (road, cause) => {
  expect(() => read(pair(road))).toThrow('net.json, road 1 ("Elm St @ Oak St" to ');
  expect(() => read(pair(road))).toThrow(cause);
});

test.each([
  [{ name: 'Elm St @ Oak St' }, 'duplicate name; intersection 1 has it too'],
  [{ controlType: 'yield' }, 'unknown controlType "yield"'],
  [{ lat: 380 }, '"lat" must be degrees from -90 to 90'],
  [{ lon: null }, '"lon" is missing'],
])('an intersection with %j is refused', (second, cause) => {
  expect(() => read(pair({}, second))).toThrow('net.json, intersection 2 (');
  expect(() => read(pair({}, second))).toThrow(cause);
});

test('the sample is approximate, and Station 8 is a station on Berkmar Dr', () => {
  const facts = sampleFacts();
  const { vertex } = facts.namedJunctions.find(({ name }) => name === 'Station 8');
  const streets = facts.roads.filter((road) => road.vertices.includes(vertex)).map((road) => road.label.name);
  expect(streets).toEqual(['Berkmar Dr', 'Berkmar Dr']);
  expect(facts.places).toMatchObject([{ kind: 'station', name: 'Station 8' }]);
  expect([facts.meta.positions, facts.controls.length, facts.roads.length]).toEqual(['approximate', 42, 52]);
});

test('a box keeps the roads with an end in it', () => {
  const facts = read(albemarle, [-78.4791, 38.083, -78.479, 38.0832]);
  const ends = facts.roads.map((road) => road.vertices.map((vertex) => facts.namedJunctions[vertex].name));
  expect(ends).toEqual([
    ['Berkmar Dr @ Rio Rd W', 'Station 8'],
    ['Station 8', '29 @ Berkmar Dr'],
  ]);
});

describe.each([0, 10])('with %i of 42 positions', (count) => {
  const intersections = albemarle.intersections.map((all, i) => (i < count ? all : { ...all, lat: null, lon: null }));
  const facts = read({ intersections, roads: albemarle.roads });
  const position = (vertex) => [facts.vertexLon[vertex], facts.vertexLat[vertex]];

  test('the layout is a schematic, the same every time, and keeps the stated positions', () => {
    expect(facts.meta.positions).toBe('schematic');
    expect(read({ intersections, roads: albemarle.roads })).toEqual(facts);
    expect(facts.vertexLat.slice(0, count)).toEqual(intersections.slice(0, count).map(({ lat }) => lat));
  });

  test('roads are drawn near their stated length', () => {
    const errors = facts.roads.map(({ vertices, lengthM }) =>
      Math.abs(distanceM(...vertices.map(position)) / lengthM - 1),
    );
    expect(errors.sort((a, b) => a - b)[Math.floor(errors.length * 0.9)]).toBeLessThan(0.25);
  });
});
