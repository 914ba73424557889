import { bboxAround, lineLengthM, projectOnLine, type LonLat, type Projection } from '../../shared/geometry';
import { segmentLine, type RoadGraph } from './graph';
import { searchIndex } from './spatial-index';

/** The nearest place on one segment. Its side and bearing are for the order of the segment's points. */
export interface RoadSpot extends Projection {
  segment: number;
  fraction: number;
}

export function spotOn(graph: RoadGraph, segment: number, point: LonLat): RoadSpot {
  const line = segmentLine(graph, segment);
  const { location, offsetM, alongM, bearingDeg, side } = projectOnLine(line, point);
  const drawnM = lineLengthM(line);
  const fraction = drawnM > 0 ? Math.min(1, alongM / drawnM) : 0;
  return { segment, fraction, location, offsetM, alongM, bearingDeg, side };
}

/** Nearest first. */
export function roadsWithin(
  graph: RoadGraph,
  point: LonLat,
  radiusM: number,
  accept: (segment: number) => boolean = () => true,
): RoadSpot[] {
  return searchIndex(graph.segmentIndex, bboxAround(point, radiusM))
    .filter(accept)
    .map((segment) => spotOn(graph, segment, point))
    .filter((spot) => spot.offsetM <= radiusM)
    .sort((a, b) => a.offsetM - b.offsetM || a.segment - b.segment);
}

const FIRST_RADIUS_M = 20;
/** Past this, a flat box no longer stands for a circle, so every road is tried. */
const FLAT_RADIUS_M = 200_000;

export function nearestRoad(
  graph: RoadGraph,
  point: LonLat,
  accept: (segment: number) => boolean = () => true,
  maxRadiusM = Infinity,
): RoadSpot | undefined {
  for (let radiusM = FIRST_RADIUS_M; radiusM < FLAT_RADIUS_M; radiusM *= 3) {
    const [nearest] = roadsWithin(graph, point, Math.min(radiusM, maxRadiusM), accept);
    if (nearest || radiusM >= maxRadiusM) return nearest;
  }
  let nearest: RoadSpot | undefined;
  for (let segment = 0; segment < graph.segmentLengthM.length; segment++) {
    const spot = accept(segment) ? spotOn(graph, segment, point) : undefined;
    if (spot && spot.offsetM < (nearest?.offsetM ?? maxRadiusM)) nearest = spot;
  }
  return nearest;
}
