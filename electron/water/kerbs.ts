import { distanceM, toLonLat, type LonLat } from '../../shared/geometry';
import type { Hydrant } from '../../shared/place';
import { attributesOf, segmentLine, type RoadGraph } from '../map/graph';
import { roadsWithin, type RoadSpot } from '../map/nearby-roads';
import { hasNoFrontage } from '../routing/snap';
import { isMotorway } from './hose-flood';

/** Nearly every hydrant is within the first. Past the last, it serves something that the map does not show. */
const SEARCH_RADII_M = [30, 100, 300];
/** A hydrant on a corner serves both streets, though one is a little nearer. */
const CORNER_SLACK_M = 8;

const sideOf = (a: LonLat, b: LonLat, point: LonLat) =>
  Math.sign((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]));

function crosses(from: LonLat, to: LonLat, line: LonLat[]): boolean {
  return line.slice(1).some((b, i) => {
    const a = line[i];
    return sideOf(a, b, from) * sideOf(a, b, to) <= 0 && sideOf(from, to, a) * sideOf(from, to, b) <= 0;
  });
}

function findKerbs(graph: RoadGraph, point: LonLat): RoadSpot[] {
  let overOrUnder: RoadSpot[] = [];
  for (const radiusM of SEARCH_RADII_M) {
    const near = roadsWithin(graph, point, radiusM + CORNER_SLACK_M);
    const walls = near
      .filter(({ segment }) => isMotorway(graph, segment))
      .filter(({ segment }) => !attributesOf(graph, segment).bridge && !attributesOf(graph, segment).tunnel)
      .map(({ segment }) => segmentLine(graph, segment));
    const open = near.filter(
      ({ segment, location }) => !isMotorway(graph, segment) && !walls.some((wall) => crosses(point, location, wall)),
    );
    const fronting = open.filter(({ segment }) => !hasNoFrontage(graph, segment));
    if (fronting.length > 0 && fronting[0].offsetM <= radiusM) {
      return fronting.filter(({ offsetM }) => offsetM <= fronting[0].offsetM + CORNER_SLACK_M);
    }
    // With no street beside it, a hydrant at a bridge or a ramp is that road's.
    overOrUnder = open.filter(({ segment }) => !attributesOf(graph, segment).tunnel).slice(0, 1);
    if (overOrUnder.some(({ offsetM }) => offsetM <= radiusM)) break;
  }
  return overOrUnder;
}

/** This far from every road, a thing stands among lanes that the map does not draw. */
const OFF_STREET_M = 30;
const YARD_REACH_M = 100;

/** Whether both stand well back in the same grounds, such as a campus, where no hose would go out to the street. */
export function shareGrounds(graph: RoadGraph, building: LonLat, hydrant: LonLat): boolean {
  const apartM = distanceM(building, hydrant);
  if (apartM > YARD_REACH_M) return false;
  if ([building, hydrant].some((point) => roadsWithin(graph, point, OFF_STREET_M).length > 0)) return false;
  return !roadsWithin(graph, building, apartM).some(({ segment }) =>
    crosses(building, hydrant, segmentLine(graph, segment)),
  );
}

const known = new WeakMap<RoadGraph, WeakMap<Hydrant, RoadSpot[]>>();

/** The places on the road where an engine would stop for this hydrant, nearest first. */
export function kerbsOf(graph: RoadGraph, hydrant: Hydrant): RoadSpot[] {
  const ofGraph = known.get(graph) ?? new WeakMap<Hydrant, RoadSpot[]>();
  const kerbs = ofGraph.get(hydrant) ?? findKerbs(graph, toLonLat(hydrant));
  known.set(graph, ofGraph.set(hydrant, kerbs));
  return kerbs;
}
