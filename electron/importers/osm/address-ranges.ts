import type { AddressRangeFact } from '../facts';
import type { OsmWay } from './elements';
import type { OsmData } from './osm-data';

function parityOf(rule: string | undefined, from: number, to: number): AddressRangeFact['parity'] | undefined {
  if (rule === 'all' || rule === '1') return 'both';
  if (rule !== 'odd' && rule !== 'even' && rule !== '2') return undefined;
  if (from % 2 !== to % 2) return rule === '2' ? 'both' : rule;
  return from % 2 ? 'odd' : 'even';
}

/** An `addr:interpolation` line gives a range between each two numbered nodes on it. */
export function addressRangesOf(data: OsmData, way: OsmWay): AddressRangeFact[] {
  const ranges: AddressRangeFact[] = [];
  for (const run of data.runsOf(way.nodeIds)) {
    const numbered = run
      .map((node, at) => ({ at, tags: data.nodeTags.get(node) ?? {} }))
      .map((stop) => ({ ...stop, number: parseInt(stop.tags['addr:housenumber'] ?? '', 10) }))
      .filter(({ number }) => number >= 0);
    for (let i = 1; i < numbered.length; i++) {
      const [start, end] = [numbered[i - 1], numbered[i]];
      const tags = { ...way.tags, ...end.tags, ...start.tags };
      const { 'addr:street': street, 'addr:city': town, 'addr:postcode': postcode } = tags;
      const parity = parityOf(way.tags['addr:interpolation'], start.number, end.number);
      if (!street || !parity || (end.tags['addr:street'] ?? street) !== street) continue;
      ranges.push({
        street,
        from: start.number,
        to: end.number,
        parity,
        side: 'on',
        line: run.slice(start.at, end.at + 1).map((node) => data.position(node)),
        ...(town && { town }),
        ...(postcode && { postcode }),
      });
    }
  }
  return ranges;
}
