import { distanceM, lineLengthM, pointAlong, projectOnLine, type LonLat } from '../../shared/geometry';

const SAMPLES = 24;

/** Where a route's tag is least ambiguous: farthest from the other routes, and otherwise near its middle. */
export function tagPoint(line: readonly LonLat[], others: readonly (readonly LonLat[])[]): LonLat {
  const lengthM = lineLengthM(line);
  const middle = pointAlong(line, lengthM / 2);
  const rivals = others.filter((other) => other !== line && other.length > 1);
  if (rivals.length === 0) return middle;
  let best = { point: middle, score: -Infinity };
  for (let i = 1; i < SAMPLES; i++) {
    const point = pointAlong(line, (lengthM * i) / SAMPLES);
    const apartM = rivals.map((other) => projectOnLine(other, point).offsetM);
    // A route that shares every stretch with some other is tagged where it is clear of the most.
    const score = Math.min(...apartM) + apartM.reduce((sum, m) => sum + m) / 100 - distanceM(point, middle) / 1000;
    if (score > best.score) best = { point, score };
  }
  return best.point;
}
