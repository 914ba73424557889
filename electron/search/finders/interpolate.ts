import { lineLengthM, offsetBy, pointAlong, projectOnLine, RADIANS, type LonLat } from '../../../shared/geometry';
import type { AddressRangeFact } from '../../importers/facts';
import { segmentLine, type RoadGraph } from '../../map/graph';
import type { Street, StreetIndex } from '../streets';

const SETBACK_M = 12;
const MAX_SETBACK_M = 150;
/** A range's first and last houses stand in from the corners. */
const CORNER_SHARE = 0.05;

function beside(line: LonLat[], alongM: number, side: AddressRangeFact['side'], setbackM: number): LonLat {
  const onLine = pointAlong(line, alongM);
  if (side === 'on') return onLine;
  const outward = (projectOnLine(line, onLine).bearingDeg + (side === 'right' ? 90 : -90)) * RADIANS;
  return offsetBy(onLine, setbackM * Math.sin(outward), setbackM * Math.cos(outward));
}

export const hasParity = ({ parity }: AddressRangeFact, value: number): boolean =>
  parity === 'both' || (parity === 'odd') === (value % 2 === 1);

/** Where a number falls in a range, on its side of the street; at the nearer end, if it is outside. */
export function alongRange({ from, to, line, side }: AddressRangeFact, value: number): LonLat {
  const share = from === to ? 0.5 : Math.max(0, Math.min(1, (value - from) / (to - from)));
  const inset = side === 'on' ? 0 : CORNER_SHARE;
  return beside(line, lineLengthM(line) * (inset + share * (1 - 2 * inset)), side, SETBACK_M);
}

/** A share of the way from one house to another, following the street's bends and keeping to the houses' side. */
export function betweenHouses(
  graph: RoadGraph,
  streets: StreetIndex,
  street: Street,
  [low, high]: [LonLat, LonLat],
  share: number,
): LonLat {
  const mix = (a: number, b: number) => a + (b - a) * share;
  const straight: LonLat = [mix(low[0], high[0]), mix(low[1], high[1])];
  const [from, to] = [low, high].map((house) => streets.nearestRoad(house, MAX_SETBACK_M, (on) => on.includes(street)));
  if (!from || !to || from.segment !== to.segment || from.side !== to.side) return straight;
  return beside(
    segmentLine(graph, from.segment),
    mix(from.alongM, to.alongM),
    from.side,
    mix(from.offsetM, to.offsetM),
  );
}
