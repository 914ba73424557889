import { hasDoubt } from '../../../shared/dispatch/doubt';
import { distanceM, toLonLat, toPoint, type LonLat } from '../../../shared/geometry';
import type { Match } from '../../../shared/place';
import { joinDetails } from '../../../shared/search-result';
import { tokenize } from '../../../shared/street-names/tokens';
import type { AddressFact } from '../../importers/facts';
import { addressAt } from '../../map/addresses';
import type { RoadGraph } from '../../map/graph';
import type { MapPack } from '../../map/pack';
import { COST, doubted, withFit, type Candidate, type Locality } from '../candidate';
import { cluster, least } from '../collections';
import { isSpan, type HouseNumber } from '../query/house-number';
import { unitKey } from '../query/qualifiers';
import type { Street, StreetIndex } from '../streets';
import { Houses, type House } from './houses';
import { alongRange, betweenHouses, hasParity } from './interpolate';

/** Points with one number that are this close are one property; apartments spread further than a house's doors. */
const SAME_HOUSE_M = 120;
const SAME_COMPLEX_M = 400;
/** Known numbers further apart than this say too little about what lies between. */
const MAX_GAP_NUMBERS = 200;
const MAX_GAP_M = 600;
const NEIGHBORS_TRIED = 6;
const BLOCK = 100;
/** A number further than this from any that the street has may be out of sight, or in another town. */
const NEAR_NUMBERS = 50;
const ON_ROAD_M = 200;

type Located = Locality & { street: string };
type Known = AddressFact & { value: number };

function addressCandidate(
  at: LonLat,
  label: string,
  source: Located,
  match: Match,
  cost: number,
  note?: string,
): Candidate {
  const { street, town, postcode } = source;
  const detail = joinDetails(town, note);
  return {
    cost,
    result: { ...toPoint(at), label, kind: 'address', match, street, detail, town, postcode },
  };
}

/** A street with numbers of its own may not share them with its other names. */
const otherNameCost = (street: Street) => (street.addressStreets.length > 0 ? COST.guess : COST.omitted);

const hasNumber = ({ result }: Candidate) => !hasDoubt(result, 'near-number', 'far-number');

const apartM = (a: AddressFact, b: AddressFact) => distanceM(toLonLat(a), toLonLat(b));

/** A house number on a street: its point, or else an estimate that says what it is. */
export class AddressFinder {
  readonly houses: Houses;
  private readonly graph: RoadGraph;

  constructor(
    pack: MapPack,
    private readonly streets: StreetIndex,
  ) {
    this.houses = new Houses(pack.addresses, streets);
    this.graph = pack.graph;
  }

  /** The address points that have this very number. */
  points(street: Street, number: HouseNumber, unit?: string): Candidate[] {
    if (number.block) return [];
    const found = this.known(this.houses.on(street, ({ key }) => key === number.key));
    if (found.length > 0 || !number.letter) return this.properties(found, unit);
    const flats = this.known(this.houses.on(street, ({ key }) => key === String(number.value)));
    return this.properties(
      flats.filter((flat) => unitOf(flat) === number.letter),
      number.letter,
    );
  }

  /** The same for the road's other names: "1400 US 29" may be on file as 1400 Seminole Trail. */
  pointsUnderOtherNames(street: Street, number: HouseNumber, unit?: string): Candidate[] {
    return this.otherNames(street)
      .flatMap((other) => this.points(other, number, unit))
      .filter((candidate) => this.isBeside(street, candidate))
      .map((candidate) => withFit(candidate, otherNameCost(street)));
  }

  /** For a number with no point of its own. Empty if the street has no numbers at all. */
  estimates(street: Street, number: HouseNumber): Candidate[] {
    if (Number.isNaN(number.value)) return this.withPrefix(street, number);
    if (number.parts) return this.hyphenated(street, number, number.parts);
    const block = number.block ? this.block(street, number) : [];
    if (block.length > 0) return block;
    const sameBuilding = this.sameBuilding(street, number);
    if (sameBuilding.length > 0) return sameBuilding;
    const own = this.interpolated(street, number);
    if (own.length > 0) return own;
    const borrowed = this.otherNames(street)
      .flatMap((other) => this.interpolated(other, number))
      .filter((candidate) => this.isBeside(street, candidate));
    if (borrowed.length > 0) return borrowed.map((candidate) => withFit(candidate, otherNameCost(street)));
    return this.nearestNumber(street, number);
  }

  /** "7-9" and "55-5" are at their first number, unless the street numbers its houses as Queens does: "89-12". */
  private hyphenated(street: Street, number: HouseNumber, [first, second]: [string, string]): Candidate[] {
    const whole = { ...number, parts: undefined };
    const hyphenates = this.houses.on(street, (own) => !own.span && own.parts?.[1].length === 2).length;
    if (second.length === 2 && hyphenates > this.houses.on(street, (own) => !own.parts).length)
      return this.estimates(street, whole);
    const at = (digits: string) => {
      const plain = { text: digits, key: digits, value: Number(digits) };
      const points = this.points(street, plain);
      const found = points.length > 0 ? points : this.estimates(street, plain);
      return found.map((each) =>
        hasNumber(each) ? doubted(each, COST.respelled, 'same-building', number.text) : each,
      );
    };
    const atFirst = at(first);
    const asQueens = second.length === 2 ? this.interpolated(street, whole) : [];
    if (isSpan(Number(first), Number(second)) && atFirst.some(hasNumber)) return atFirst;
    // The unit may come first: "4-810".
    const atSecond = second.length > first.length || isSpan(Number(first), Number(second)) ? at(second) : [];
    const found = [...atFirst, ...asQueens, ...atSecond].filter(hasNumber);
    const cost = Math.max(...found.map((each) => each.cost));
    return found.length > 0 ? found.map((each) => ({ ...each, cost })) : atFirst;
  }

  private otherNames(street: Street): Street[] {
    const others = new Set(street.labels.flatMap((label) => this.streets.byLabel[label]));
    return [...others].filter((other) => other !== street && other.addressStreets.length > 0);
  }

  private isBeside(street: Street, { result }: Candidate): boolean {
    return this.streets.nearestRoad(toLonLat(result), ON_ROAD_M, (on) => on.includes(street)) !== undefined;
  }

  private known(houses: House[]): Known[] {
    return houses.map(({ point, number }) => ({
      ...addressAt(this.houses.table, point),
      number: number.text,
      value: number.value,
    }));
  }

  private properties(points: Known[], unit?: string): Candidate[] {
    const together = (a: Known, b: Known) =>
      apartM(a, b) < (a.unit || b.unit || a.accessPoint || b.accessPoint ? SAME_COMPLEX_M : SAME_HOUSE_M);
    return cluster(points, together).map((group) => {
      const flat = unit ? group.find((point) => unitOf(point) === unit) : undefined;
      const point = flat ?? group.find((each) => !each.unit && !each.accessPoint) ?? group[0];
      const cost = unit && !flat ? COST.omitted : 0;
      const note = flat?.unit && (/^\p{L}{3}/u.test(flat.unit) ? flat.unit : `Unit ${flat.unit}`);
      const source = { ...point, town: point.town ?? group.find((each) => each.town)?.town };
      const candidate = addressCandidate(
        toLonLat(point),
        `${point.number} ${point.street}`,
        source,
        'exact',
        cost,
        note,
      );
      if (flat) candidate.result.isAtUnit = true;
      const access = group.find((each) => each.accessPoint);
      if (access) candidate.result.entrance = { lat: access.lat, lon: access.lon };
      return candidate;
    });
  }

  /** 12 for "12B" and the reverse, or "100-104" for 102. */
  private sameBuilding(street: Street, { value, text }: HouseNumber): Candidate[] {
    const houses = this.houses.on(street, ({ span, value: own }) =>
      span ? span[0] <= value && value <= span[1] && (value - own) % 2 === 0 : own === value,
    );
    return this.properties(this.known(houses)).map((found) => doubted(found, COST.interpolated, 'same-building', text));
  }

  /** Wisconsin's "N1234" lies only in a range with that prefix. */
  private withPrefix(street: Street, { text }: HouseNumber): Candidate[] {
    const [, prefix, digits] = /^(.*\D)(\d+)$/.exec(text.replace(' ', '')) ?? [];
    const value = Number(digits);
    return this.houses
      .rangesOn(street, (low, high) => low <= value && value <= high)
      .filter((range) => range.prefix === prefix && hasParity(range, value))
      .map((range) => {
        const note = `Estimated between ${prefix}${range.from} and ${prefix}${range.to}`;
        return addressCandidate(
          alongRange(range, value),
          `${text} ${range.street}`,
          range,
          'interpolated',
          COST.interpolated,
          note,
        );
      });
  }

  private interpolated(street: Street, number: HouseNumber): Candidate[] {
    const { value, text } = number;
    const estimate = (at: LonLat, source: Located, note: string) =>
      addressCandidate(at, `${text} ${source.street}`, source, 'interpolated', COST.interpolated, note);
    const ranges = this.houses
      .rangesOn(street, (low, high) => low <= value && value <= high)
      .filter((range) => hasParity(range, value));
    const found = ranges.map((range) =>
      estimate(alongRange(range, value), range, `Estimated between ${range.from} and ${range.to}`),
    );

    const close = this.houses.on(
      street,
      (own) => Math.abs(own.value - value) < MAX_GAP_NUMBERS && (own.value - value) % 2 === 0,
    );
    const [below, above] = [-1, 1].map((sign) =>
      this.closest(
        close.filter((house) => Math.sign(house.number.value - value) === sign),
        value,
      ),
    );
    for (const low of below) {
      const high = above.find((each) => each.value - low.value <= MAX_GAP_NUMBERS && apartM(low, each) <= MAX_GAP_M);
      if (!high || found.some(({ result }) => distanceM(toLonLat(result), toLonLat(low)) < 2 * MAX_GAP_M)) continue;
      const share = (value - low.value) / (high.value - low.value);
      const at = betweenHouses(this.graph, this.streets, street, [toLonLat(low), toLonLat(high)], share);
      found.push(estimate(at, low, `Estimated between ${low.number} and ${high.number}`));
    }
    return found;
  }

  /** The few houses nearest in number, one point for each number and place. */
  private closest(houses: House[], value: number): Known[] {
    const { lonE7, latE7 } = this.houses.table.points;
    const place = ({ point, number }: House) => `${number.value} ${lonE7[point] >> 15} ${latE7[point] >> 15}`;
    const distinct = [...new Map(houses.map((house) => [place(house), house])).values()];
    distinct.sort((a, b) => Math.abs(a.number.value - value) - Math.abs(b.number.value - value));
    return this.known(distinct.slice(0, NEIGHBORS_TRIED));
  }

  private block(street: Street, { value, text }: HouseNumber): Candidate[] {
    const middle = value + BLOCK / 2;
    const spots = [
      ...this.closest(
        this.houses.on(street, (own) => own.value >= value && own.value < value + BLOCK),
        middle,
      ).map((house) => ({ at: toLonLat(house), source: house as Located })),
      ...this.houses
        .rangesOn(street, (low, high) => low < value + BLOCK && high >= value)
        .map((range) => ({ at: alongRange(range, middle), source: range })),
    ];
    return cluster(spots, (a, b) => distanceM(a.at, b.at) < 2 * MAX_GAP_M).map(([{ at, source }]) =>
      addressCandidate(at, `${text} block of ${source.street}`, source, 'approximate', 0),
    );
  }

  private nearestNumber(street: Street, { value, text }: HouseNumber): Candidate[] {
    const offBy = (own: number) => Math.abs(own - value);
    const house = least(
      this.houses.on(street, () => true),
      ({ number }) => offBy(number.value),
    );
    const options = [
      ...this.known(house ? [house] : []).map((point) => ({
        own: point.value,
        at: toLonLat(point),
        source: point as Located,
      })),
      ...this.houses
        .rangesOn(street, (_, high) => high > 0)
        .map((range) => ({ own: offBy(range.from) < offBy(range.to) ? range.from : range.to, range }))
        .sort((a, b) => offBy(a.own) - offBy(b.own))
        .slice(0, 1)
        .map(({ own, range }) => ({ own, at: alongRange(range, own), source: range })),
    ];
    const nearest = least(options, ({ own }) => offBy(own));
    if (!nearest) return [];
    const { own, at, source } = nearest;
    // Of two streets that both lack the number, the one whose numbers come close is the likelier.
    const cost = COST.unknownNumber - (offBy(own) < BLOCK ? COST.omitted : 0);
    const near = addressCandidate(at, `Near ${own} ${source.street}`, source, 'approximate', 0);
    return [doubted(near, cost, offBy(own) <= NEAR_NUMBERS ? 'near-number' : 'far-number', text)];
  }
}

const unitOf = ({ unit }: AddressFact) => unit && unitKey(tokenize(unit));
