import { bboxAround, type LonLat } from '../../shared/geometry';
import { nameWords } from '../../shared/street-names/parts';
import { tokenize } from '../../shared/street-names/tokens';
import type { AddressTable } from '../map/addresses';
import { searchIndex } from '../map/spatial-index';
import { stringAt } from '../map/string-table';
import type { Locality } from './candidate';
import { addTo, least, memoize } from './collections';
import { NameIndex } from './names/name-index';

export const townKey = (town: string): string =>
  tokenize(town)
    .map((token) => token.standard)
    .join('');

const NEARBY_RADII_M = [120, 500];

/** The towns and postcodes that the map's addresses name. The map has no boundaries, so addresses stand in for them. */
export class Towns {
  readonly names: NameIndex<string>;
  readonly count: number;
  private readonly text = memoize((id: number) => stringAt(this.table.strings, id));

  constructor(private readonly table: AddressTable) {
    const ids = new Set(table.points.town);
    for (const id of table.ranges.town) ids.add(id);
    ids.delete(0);
    this.count = ids.size;
    const towns = [...ids].map(this.text);
    this.names = new NameIndex(towns.map((town) => [nameWords(tokenize(town)), townKey(town)]));
  }

  /** What the addresses round a place give as their town or postcode, the commonest first. */
  around(location: LonLat, field: keyof Locality): string[] {
    const column = this.table.points[field];
    for (const radiusM of this.count > 0 || field === 'postcode' ? NEARBY_RADII_M : []) {
      const byValue = new Map<number, number[]>();
      for (const point of searchIndex(this.table.points.index, bboxAround(location, radiusM)))
        if (column[point]) addTo(byValue, column[point], point);
      const commonest = least(byValue, ([, points]) => -points.length);
      if (commonest) return [...new Set([commonest[0], ...byValue.keys()])].map(this.text);
    }
    return [];
  }
}
