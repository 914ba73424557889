import Flatbush from 'flatbush';
import { bboxAround, distanceM, type LonLat } from '../../../../shared/geometry';
import { JOIN_TOLERANCE_M, levelsDiffer, seemApart, type Centerline, type Height } from './centerline';

export interface End extends Height {
  line: number;
  /** 0 for the line's first point, 1 for its last. */
  side: 0 | 1;
  location: LonLat;
}

/** Ends that are one vertex, at the first one's location. */
export type Joint = End[];

function endsOf({ points, endLevels, level }: Centerline, line: number): End[] {
  return ([0, 1] as const).map((side) => {
    const [lon, lat, z] = points[side * (points.length - 1)];
    return { line, side, location: [lon, lat], z, level, endLevel: endLevels?.[side] };
  });
}

/** Busy places gather their neighbours, so a chain of small gaps never adds up to a large one. */
function gather(ends: End[]): End[][] {
  const exact = new Map<string, End[]>();
  for (const end of ends) {
    const key = end.location.join();
    if (!exact.get(key)?.push(end)) exact.set(key, [end]);
  }
  const places = [...exact.values()].sort((a, b) => b.length - a.length);
  const index = new Flatbush(places.length);
  for (const [{ location }] of places) index.add(...location);
  index.finish();
  const taken = new Uint8Array(places.length);
  return places.flatMap(([{ location }], i) => {
    if (taken[i]) return [];
    const isNear = (j: number) => !taken[j] && distanceM(location, places[j][0].location) <= JOIN_TOLERANCE_M;
    const near = index.search(...bboxAround(location, JOIN_TOLERANCE_M), isNear).sort((a, b) => a - b);
    for (const j of near) taken[j] = 1;
    return [near.flatMap((j) => places[j])];
  });
}

function groupedBy(ends: End[], differ: (a: End, b: End) => boolean): End[][] {
  const groups: End[][] = [];
  for (const end of ends) {
    if (!groups.find((group) => !differ(group[0], end))?.push(end)) groups.push([end]);
  }
  return groups;
}

/** A line that carries on at its own height passes over or under. One that stops here must join the rest. */
function byHeight(ends: End[]): Joint[] {
  const groups = groupedBy(ends, seemApart);
  const passing = groups.filter((group) => group.length > 1);
  if (passing.length < 2) return [ends];
  const gap = (a: End, b: End) => Math.abs((a.level ?? a.z ?? 0) - (b.level ?? b.z ?? 0));
  for (const [lone] of groups.filter((group) => group.length === 1)) {
    passing.reduce((best, group) => (gap(group[0], lone) < gap(best[0], lone) ? group : best)).push(lone);
  }
  return passing;
}

export function joinEnds(lines: Centerline[]): Joint[] {
  // An end with no stated level goes with the lowest.
  const lowestFirst = (a: End, b: End) => (a.endLevel ?? 1e9) - (b.endLevel ?? 1e9);
  return gather(lines.flatMap(endsOf))
    .flatMap((ends) => groupedBy(ends.sort(lowestFirst), levelsDiffer))
    .flatMap(byHeight);
}
