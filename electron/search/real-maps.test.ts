import { beforeAll, describe, expect, test } from 'vitest';
import { distanceM, toLonLat } from '../../shared/geometry';
import { describeWithRealData, realData } from '../../tests/support/real-data';
import { readFacts } from '../importers';
import { sampleFacts } from '../importers/sample';
import { addressAt, addressCount } from '../map/addresses';
import { buildPack } from '../map/build-pack';
import { createSearch } from './index';

describe('the sample', () => {
  const pack = buildPack(sampleFacts());
  const { find } = createSearch(pack);

  test('every intersection is found by its name, alone and exact', () => {
    for (const [node, name] of Object.entries(pack.graph.junctionNames)) {
      for (const text of [name, ` ${name.toUpperCase()} `]) {
        const { results, ambiguous } = find(text);
        expect([results[0].node, results[0].match, ambiguous]).toEqual([Number(node), 'exact', false]);
      }
    }
  });

  test.each([
    ['carr hunt', 'Carrsbrook Dr @ Huntington Rd', 'approximate'],
    ['Huntington Road & Carrsbrook Drive', 'Carrsbrook Dr @ Huntington Rd', 'exact'],
    ['route 29 and gander', '29 @ Gander Dr', 'exact'],
    ['sta 8', 'Station 8', 'exact'],
  ])('"%s" is %s', (text, label, match) => {
    expect(find(text).results[0]).toMatchObject({ label, match });
    expect(find(text).ambiguous).toBe(false);
  });

  test('a name wins even if it looks like coordinates, or like another name', () => {
    const facts = sampleFacts();
    const names = ['38.1,-78.4', 'Main St', 'main st', 'Main Street', '?', 'constructor'];
    names.forEach((name, i) => (facts.namedJunctions[i].name = name));
    const renamed = createSearch(buildPack(facts));
    for (const name of names) {
      const { results, ambiguous } = renamed.find(name);
      expect([results[0].label, results[0].match, ambiguous]).toEqual([name, 'exact', false]);
    }
  });
});

describeWithRealData('1,000 seeded Reisterstown addresses', () => {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  let search;
  let addresses;

  beforeAll(async () => {
    const pack = buildPack(await readFacts([realData('osm', 'us-md-reisterstown.osm.pbf')]));
    search = createSearch(pack);
    addresses = Array.from({ length: 1000 }, () => addressAt(pack.addresses, random(addressCount(pack.addresses))));
  }, 120_000);

  const SHORT = { ROAD: 'RD', AVENUE: 'AV', DRIVE: 'DR', COURT: 'CT', LANE: 'LA', CIRCLE: 'CI', TERRACE: 'TE' };

  function withTypo(street) {
    const word = street.split(' ').reduce((a, b) => (b.length > a.length ? b : a));
    const at = random(word.length - 1);
    const letter = String.fromCharCode(97 + random(26));
    const [a, b] = [word[at], word[at + 1]];
    return street.replace(
      word,
      word.slice(0, at) + [b, b + a, letter + b, a + letter + b][random(4)] + word.slice(at + 2),
    );
  }

  test.each([
    ['typed clean', 0.99, ({ number, street }) => `${number} ${street}`],
    [
      'in dispatch style',
      0.95,
      ({ number, street }) => `${number} ${street.toUpperCase().replace(/\w+$/, (type) => SHORT[type] ?? type)}`,
    ],
    ['with one typo', 0.95, ({ number, street }) => `${number} ${withTypo(street)}`],
    [
      'with a unit and town',
      0.95,
      ({ number, street, town }) => `${number} ${street} Apt 2B, ${town ?? 'Pikesville'}, MD`,
    ],
  ])(
    'are found %s',
    (style, target, typed) => {
      const answers = addresses.map((address) => {
        const [first] = search.find(typed(address)).results;
        const right =
          first?.kind === 'address' &&
          first.label.startsWith(`${address.number} `) &&
          distanceM(toLonLat(first), toLonLat(address)) < 150;
        return { right, wrongAndExact: !right && first?.match === 'exact' };
      });
      const share = (field) => answers.filter((answer) => answer[field]).length / answers.length;
      expect(share('right'), style).toBeGreaterThanOrEqual(target);
      expect(share('wrongAndExact'), style).toBeLessThan(0.005);
    },
    60_000,
  );
});
