import type { AddressRangeFact } from '../../importers/facts';
import { rangeAt, type AddressTable } from '../../map/addresses';
import { stringAt } from '../../map/string-table';
import { addTo, memoize } from '../collections';
import { readStoredNumbers, type StoredNumber } from '../query/house-number';
import type { Street, StreetIndex } from '../streets';

const REMEMBERED_NUMBERS = 20;

export interface House {
  /** An index into the address points. */
  point: number;
  number: StoredNumber;
}

/** A street's address points and ranges, read on demand. Only the numbers' texts are parsed ahead. */
export class Houses {
  /** By string id: a county has far fewer different numbers than addresses. */
  private readonly numbers: (StoredNumber[] | undefined)[];
  private readonly idsByKey = new Map<string, number[]>();
  /** Chains the points that share a number's string id; -1 ends a chain. */
  private readonly lastWithId: Int32Array;
  private readonly previousWithId: Int32Array;

  constructor(
    readonly table: AddressTable,
    private readonly streets: StreetIndex,
  ) {
    this.numbers = new Array(table.strings.offsets.length);
    this.lastWithId = new Int32Array(this.numbers.length).fill(-1);
    this.previousWithId = new Int32Array(table.points.number.length);
    table.points.number.forEach((id, point) => {
      if (this.lastWithId[id] < 0) for (const { key } of this.numbersAt(point)) addTo(this.idsByKey, key, id);
      this.previousWithId[point] = this.lastWithId[id];
      this.lastWithId[id] = point;
    });
  }

  on(street: Street, wanted: (number: StoredNumber) => boolean): House[] {
    const { streetFirstPoint } = this.table;
    const houses: House[] = [];
    for (const id of street.addressStreets) {
      for (let point = streetFirstPoint[id]; point < streetFirstPoint[id + 1]; point++) {
        for (const number of this.numbersAt(point)) if (wanted(number)) houses.push({ point, number });
      }
    }
    return houses;
  }

  /** The streets that have a number, as a point or within a range. */
  readonly streetsWith = memoize((key: string): Street[] => {
    const { points, ranges, streetFirstRange } = this.table;
    const ids = new Set<number>();
    for (const id of this.idsByKey.get(key) ?? [])
      for (let point = this.lastWithId[id]; point >= 0; point = this.previousWithId[point])
        ids.add(points.street[point]);
    const value = Number(key);
    for (let i = 0, id = 0; i < ranges.from.length; i++) {
      while (streetFirstRange[id + 1] <= i) id++;
      if ((ranges.from[i] - value) * (ranges.to[i] - value) <= 0) ids.add(id);
    }
    return [...ids].map((id) => this.streets.byAddressStreet[id]).filter((street) => street !== undefined);
  }, REMEMBERED_NUMBERS);

  private numbersAt(point: number): StoredNumber[] {
    const id = this.table.points.number[point];
    return (this.numbers[id] ??= readStoredNumbers(stringAt(this.table.strings, id)));
  }

  rangesOn(street: Street, wanted: (low: number, high: number) => boolean): AddressRangeFact[] {
    const { ranges, streetFirstRange } = this.table;
    const found: AddressRangeFact[] = [];
    for (const id of street.addressStreets) {
      for (let i = streetFirstRange[id]; i < streetFirstRange[id + 1]; i++) {
        if (wanted(Math.min(ranges.from[i], ranges.to[i]), Math.max(ranges.from[i], ranges.to[i])))
          found.push(rangeAt(this.table, i));
      }
    }
    return found;
  }
}
