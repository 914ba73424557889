import { distanceM, toLonLat, type LonLat } from '../../shared/geometry';
import { nameWords } from '../../shared/street-names/parts';
import { isNumber, tokenize, type Token } from '../../shared/street-names/tokens';
import { addressCount, rangeCount } from '../map/addresses';
import { COST, doubted, withCost, withFit, type Candidate } from './candidate';
import { unjoinedCorners } from './finders/unjoined-corners';
import type { Gazetteer } from './gazetteer';
import { isType } from './names/fit';
import type { Fit } from './names/name-index';
import { qualify } from './qualify';
import { readHouseNumber, type HouseNumber } from './query/house-number';
import { readQualifiers, type Qualifiers } from './query/qualifiers';
import { followsJoiningSign, isJoiningWord, type QueryWords } from './query/words';
import type { Street } from './streets';

const MAX_NUMBER_TOKENS = 4;
const STREETS_ESTIMATED = 6;

/** A house this near a corner that is named with it is in that block. */
const SAME_BLOCK_M = 500;

const hasDirection = (tokens: Token[]) => nameWords(tokens).some(({ role }) => role === 'direction');

/** The best few fits, and every one that is not a guess. */
const leading = <Item>(fits: Fit<Item>[], count: number) => fits.filter((fit, i) => i < count || fit.cost < COST.guess);

/**
 * Tries each way to read one query (street, place, address, intersection, with or without a unit and town) against the
 * map's names. Nothing is decided by grammar alone: "100 N 500 W" means whatever the map has.
 */
export class Readings {
  private readonly tokens: Token[];
  private readonly fitsBySpan = new Map<string, Fit<Street>[]>();

  constructor(
    private readonly map: Gazetteer,
    private readonly words: QueryWords,
    private readonly near: LonLat,
    private readonly limit: number,
  ) {
    this.tokens = words.tokens;
  }

  candidates(): Candidate[] {
    const { tokens, map } = this;
    const count = tokens.length;
    const found = [
      ...this.wholeStreets(count),
      ...this.places(count),
      ...this.nearestMarkers(),
      ...this.intersections(count),
      ...this.addresses(count, {}),
      ...this.numberedCorners(count),
    ];
    if (this.words.awaitsStreet) {
      const [best] = this.streetsIn(0, count);
      const corners = best ? map.intersections.along(best) : [];
      return corners.length > 0 ? corners : found;
    }
    for (let end = count - 1; end > 0; end--) {
      const tail = tokens.slice(end);
      if (tail[0].gap === '' || tail.some((token) => followsJoiningSign(token) || isJoiningWord(token))) continue;
      const typed = readQualifiers(tail, map.towns);
      if (!typed || (typed.unknown && found.some(({ cost }) => cost < COST.guess))) continue;
      // A street or a corner has no units, and a bare name with stray words after it is too weak a match.
      const setOff = tail[0].gap.includes(',');
      const bodies = [
        ...this.addresses(end, typed),
        ...(typed.unit ? [] : [...this.intersections(end, !typed.unknown || setOff), ...this.numberedCorners(end)]),
        ...(typed.unit || (typed.unknown && !setOff) ? [] : this.wholeStreets(end)),
        ...((typed.unknown || typed.unit) && !setOff ? [] : this.places(end)),
      ];
      for (const body of bodies) {
        if (!typed.unknown || body.cost < COST.ignoredWords + COST.guess)
          found.push(qualify(withCost(body, COST.respelled), typed, map.towns));
      }
    }
    return found.some(({ cost }) => cost < COST.guess) ? found : [...found, ...this.addressAfterName()];
  }

  /** With a number, the streets that have it come before the nearer ones that do not. */
  private streetsIn(start: number, end: number, number?: HouseNumber): Fit<Street>[] {
    const span = `${start} ${end} ${number?.key}`;
    const fits =
      this.fitsBySpan.get(span) ??
      this.map.streets.names.match(this.tokens.slice(start, end), {
        unfinished: end === this.tokens.length && !this.words.finished,
        near: this.near,
        favored: number && this.map.addresses.houses.streetsWith(number.key),
      });
    this.fitsBySpan.set(span, fits);
    return fits;
  }

  private wholeStreets(end: number): Candidate[] {
    const isJoined = this.tokens.slice(1, end).some(followsJoiningSign);
    const fits = this.streetsIn(0, end).filter(({ cost }) => !isJoined || cost < COST.omitted);
    return leading(fits, this.limit).flatMap(({ item, cost }) =>
      this.map.stretches.find(item).map((found) => withCost(found, cost)),
    );
  }

  /** Dispatch gives tenths of a mile, and maps seldom mark them. */
  private nearestMarkers(): Candidate[] {
    const { tokens } = this;
    const at = tokens.findIndex(({ text }) => text === 'mm') + 1;
    if (at === 0 || tokens[at + 1]?.gap !== '.' || !tokens.slice(at, at + 2).every(isNumber)) return [];
    const miles = Number(`${tokens[at].text}.${tokens[at + 1].text}`);
    const whole = [...tokens.slice(0, at), ...tokenize(` ${Math.round(miles)}`), ...tokens.slice(at + 2)];
    return this.places(whole.length, whole)
      .filter(({ result }) => result.kind === 'mile-marker')
      .map((marker) => doubted(marker, COST.guess, 'nearest-marker', String(miles)));
  }

  private places(end: number, tokens = this.tokens): Candidate[] {
    const words = tokens.slice(0, end);
    const isNumbered = words.some(({ text }) => text === 'exit' || text === 'mm');
    const fits = this.map.places.names.match(
      words.filter(({ text }) => !isNumbered || (text !== 'at' && text !== 'on')),
      {
        unfinished: end === this.tokens.length && !this.words.finished,
        near: this.near,
      },
    );
    // "I 95" alone does not ask for its exits.
    const wanted = fits.filter(
      ({ item, cost }) => isNumbered || cost < COST.guess || !['exit', 'mile-marker'].includes(item.result.kind),
    );
    return leading(wanted, this.limit).map(({ item, cost }) => withFit(item, cost));
  }

  /** "100 Osier Rd / Tansy Trl": the house, if the map has it by that corner, or else the corner. */
  private numberedCorners(end: number): Candidate[] {
    const { tokens } = this;
    const joint = tokens.findIndex((token, i) => i > 1 && (followsJoiningSign(token) || isJoiningWord(token)));
    const start = [3, 2, 1].find((length) => length < joint && readHouseNumber(tokens.slice(0, length))?.block) ?? 1;
    if (joint < 0 || joint >= end || !isNumber(tokens[0])) return [];
    const corners = this.intersections(end, false, start).filter(({ cost }) => cost < COST.guess);
    if (corners.length === 0) return [];
    const houses = this.addresses(joint, {}).filter(({ result }) => result.match !== 'approximate');
    const isBeside = (house: Candidate) =>
      corners.some((corner) => distanceM(toLonLat(house.result), toLonLat(corner.result)) < SAME_BLOCK_M);
    const found = houses.some(isBeside) ? houses.filter(isBeside) : [...corners, ...houses];
    return found.map((each) => ({ ...each, cost: COST.interpolated + COST.unusualReading }));
  }

  /** "Pellam Diner, 12 Osier Rd": the address says where, whatever stands before it. */
  private addressAfterName(): Candidate[] {
    const start = this.tokens.findIndex((token) => isNumber(token) && token.gap !== '');
    if (start < 1 || isNumber(this.tokens[0]) || start > this.tokens.length - 2) return [];
    const name = this.tokens.slice(0, start).map(({ text }) => text);
    return new Readings(this.map, { ...this.words, tokens: this.tokens.slice(start) }, this.near, this.limit)
      .candidates()
      .filter(({ cost, result }) => cost < COST.guess && result.kind === 'address')
      .map((house) => doubted(house, COST.guess, 'ignored-words', name.join(' ')));
  }

  private intersections(end: number, unjoinedToo = true, start = 0): Candidate[] {
    const { tokens, map } = this;
    const found: Candidate[] = [];
    const hasSign = tokens.slice(1, end).some(followsJoiningSign);
    const hasNumbers = addressCount(map.pack.addresses) + rangeCount(map.pack.addresses) > 0;
    for (let at = start + 1; at < end; at++) {
      const token = tokens[at];
      const second = isJoiningWord(token) && at + 1 < end ? at + 1 : at;
      const joined = second > at || followsJoiningSign(token);
      if (!joined && (hasSign || !unjoinedToo || token.gap === '')) continue;
      const firsts = this.streetsIn(start, at);
      const seconds = firsts.length > 0 ? this.streetsIn(second, end) : [];
      if (seconds.length === 0) continue;
      const corners = map.intersections.between(firsts, seconds);
      if (joined && !corners.some(({ result }) => result.match === 'exact'))
        corners.push(...this.unjoined(firsts, seconds));
      // "12 Main" is a house before it is 12th St at Main, even if the map lacks that house.
      const readsAsAddress = !joined && hasNumbers && at === 1 && isNumber(tokens[0]);
      for (const corner of corners) {
        if (readsAsAddress) found.push(doubted(corner, COST.unknownNumber, 'two-streets'));
        else found.push(withCost(corner, joined ? 0 : COST.unusualReading));
      }
    }
    return found;
  }

  private unjoined(firsts: Fit<Street>[], seconds: Fit<Street>[]): Candidate[] {
    if (this.map.pack.meta.positions !== 'surveyed') return [];
    const sure = (fits: Fit<Street>[]) => fits.filter(({ cost }) => cost < COST.guess).slice(0, 3);
    return sure(firsts).flatMap((a) =>
      sure(seconds).flatMap((b) =>
        this.map.intersections.meet(a.item, b.item)
          ? []
          : unjoinedCorners(this.map, a.item, b.item).map((found) => withCost(found, a.cost + b.cost)),
      ),
    );
  }

  /** A number and then a street, or a street and then a number, as in most of Europe. */
  private addresses(end: number, typed: Qualifiers): Candidate[] {
    const { tokens } = this;
    const found: Candidate[] = [];
    for (let length = 1; length <= MAX_NUMBER_TOKENS && length < end; length++) {
      const isBreak = (at: number) => !followsJoiningSign(tokens[at]) && !isJoiningWord(tokens[at]);
      const first = readHouseNumber(tokens.slice(0, length));
      // The "E" of "12 E Main St" is the street's, unless the map has a 12E.
      const looseLetter = first?.letter !== undefined && tokens[1].gap === ' ';
      const next = tokens[length];
      const splitsNumber =
        (next.gap === '' && next.text.length === 1 && !'nsew'.includes(next.text)) ||
        (isNumber(next) && /^[-./]$/.test(next.gap));
      if (first && isBreak(length) && !splitsNumber) {
        const isDirection = first.letter !== undefined && 'nsew'.includes(first.letter);
        const fits = this.streetsIn(length, end, first).filter(
          // "701 E Main St" is never door E of 701 W Main St.
          ({ item }) => !isDirection || !hasDirection(tokenize(item.name)) || hasDirection(tokens.slice(length, end)),
        );
        const houses = this.houses(first, fits, typed).filter(
          ({ result }) => !isDirection || result.match !== 'interpolated',
        );
        const isMapsNumber = ({ result }: Candidate) =>
          result.match === 'exact' && (!isDirection || !result.label.startsWith(`${first.value} `));
        found.push(
          ...houses.map((house) => (looseLetter && !isMapsNumber(house) ? withFit(house, COST.guess) : house)),
        );
      }
      const last = readHouseNumber(tokens.slice(end - length, end));
      if (last && isBreak(end - length) && !isNumber(tokens[0])) {
        // "Station 8" is not surely 8 Station Rd.
        const fits = this.streetsIn(0, end - length).map(({ item, cost }) => ({
          item,
          cost: cost >= COST.omitted && cost < COST.guess ? COST.guess : cost,
        }));
        const maxCost = tokens.slice(0, end - length).some(isType) ? Infinity : COST.typo + COST.interpolated;
        const houses = this.houses(last, fits, typed).filter(({ cost }) => cost < maxCost);
        found.push(...houses.map((house) => withCost(house, COST.unusualReading)));
      }
    }
    return found;
  }

  private houses(number: HouseNumber, fits: Fit<Street>[], typed: Qualifiers): Candidate[] {
    const { addresses, stretches, towns } = this.map;
    const unit = typed.unit ?? this.words.unit;
    const estimated = leading(fits, STREETS_ESTIMATED).length;
    const found: Candidate[] = [];
    // Where a numbered street is called just "Osier Ln", "52 Osier Ln" is not surely 52 South Osier Ln.
    const typedInFull = fits.some(({ item, cost }) => cost < COST.omitted && item.addressStreets.length > 0);
    for (const [rank, { item: street, cost: fitCost }] of fits.entries()) {
      const cost = typedInFull && fitCost >= COST.omitted ? Math.max(fitCost, COST.guess) : fitCost;
      if (rank >= estimated && found.length >= STREETS_ESTIMATED + this.limit) break;
      const houses = addresses.points(street, number, unit);
      if (rank < estimated && houses.length === 0)
        houses.push(...addresses.pointsUnderOtherNames(street, number, unit));
      const locality = { towns: typed.towns, postcode: typed.postcode };
      if (rank < estimated && !houses.some((house) => qualify(house, locality, towns).result.match === 'exact')) {
        const missing = COST.unknownNumber + (unit ? COST.omitted : 0);
        const hadPoint = houses.length > 0;
        const estimates = addresses
          .estimates(street, number)
          .filter(({ result }) => !hadPoint || result.match === 'interpolated');
        houses.push(...estimates.map((house) => withCost(house, unit ? COST.omitted : 0)));
        if (houses.length === 0)
          houses.push(...stretches.find(street).map((middle) => doubted(middle, missing, 'no-numbers', number.text)));
      }
      for (const house of houses) found.push(withFit(house, cost));
    }
    return unit ? found.map((each) => ({ ...each, result: { ...each.result, unit: unit.toUpperCase() } })) : found;
  }
}
