import type { AddressRangeFact } from '../../importers/facts';
import { rangeAt, type AddressTable } from '../../map/addresses';
import { stringAt } from '../../map/string-table';
import { readStoredNumbers, type StoredNumber } from '../query/house-number';
import type { Street } from '../streets';

export interface House {
  /** An index into the address points. */
  point: number;
  number: StoredNumber;
}

/** A street's address points and ranges, read on demand. */
export class Houses {
  /** By string id: a county has far fewer different numbers than addresses. */
  private readonly numbers: (StoredNumber[] | undefined)[];

  constructor(readonly table: AddressTable) {
    this.numbers = new Array(table.strings.offsets.length);
  }

  on(street: Street, wanted: (number: StoredNumber) => boolean): House[] {
    const { points, strings, streetFirstPoint } = this.table;
    const houses: House[] = [];
    for (const id of street.addressStreets) {
      for (let point = streetFirstPoint[id]; point < streetFirstPoint[id + 1]; point++) {
        const text = points.number[point];
        for (const number of (this.numbers[text] ??= readStoredNumbers(stringAt(strings, text))))
          if (wanted(number)) houses.push({ point, number });
      }
    }
    return houses;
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
