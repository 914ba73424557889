import type { AddressRangeFact } from '../../importers/facts';
import { rangeAt, type AddressTable } from '../../map/addresses';
import { stringAt } from '../../map/string-table';
import { memoize } from '../collections';
import { readStoredNumbers, type StoredNumber } from '../query/house-number';
import type { Street } from '../streets';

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

  constructor(readonly table: AddressTable) {
    this.numbers = new Array(table.strings.offsets.length);
    for (let point = 0; point < table.points.number.length; point++) this.numbersAt(point);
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

  has(street: Street, key: string): boolean {
    const streets = this.streetsWith(key);
    return street.addressStreets.some((id) => streets[id] === 1);
  }

  /** One pass down the number column, which is quicker than asking thousands of streets in turn. */
  private readonly streetsWith = memoize((key: string) => {
    const { number, street } = this.table.points;
    const [UNSEEN, OTHER, SAME] = [0, 1, 2];
    const verdicts = new Uint8Array(this.numbers.length);
    const streets = new Uint8Array(this.table.streets.length);
    for (let point = 0; point < number.length; point++) {
      const id = number[point];
      if (verdicts[id] === UNSEEN) verdicts[id] = this.numbersAt(point).some((own) => own.key === key) ? SAME : OTHER;
      if (verdicts[id] === SAME) streets[street[point]] = 1;
    }
    return streets;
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
