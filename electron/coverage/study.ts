import type { Study } from '../../shared/contract/coverage';
import type { CoverageReport } from '../../shared/coverage/report';
import { toLonLat, toPoint, type Point } from '../../shared/geometry';
import type { OnProgress } from '../../shared/progress';
import { isPublicRoad } from '../../shared/road';
import { attributesOf, type RoadGraph } from '../map/graph';
import { nearestRoad, type RoadSpot } from '../map/nearby-roads';
import type { MapPack } from '../map/pack';
import { roadName } from '../routing/place-names';
import type { Policy } from '../routing/trip';
import { changedPieces, changedStreets } from './changes';
import { Coverer, type Coverage } from './cover';
import type { PieceTable } from './pieces';

export interface StudyResult {
  before: Coverage;
  after?: Coverage;
  changes?: PieceTable;
  whatIf?: CoverageReport['whatIf'];
}

/** A finger is blunt, so a touch means the nearest street rather than a driveway beside it. */
function touchedRoad(graph: RoadGraph, touch: Point): RoadSpot {
  const isPublic = (segment: number) => isPublicRoad(attributesOf(graph, segment));
  return nearestRoad(graph, toLonLat(touch), isPublic) ?? (nearestRoad(graph, toLonLat(touch)) as RoadSpot);
}

/** Coverage as it is and, for a what-if, as it would be. */
export function runStudy(pack: MapPack, policy: Policy, study: Study, onProgress?: OnProgress): StudyResult {
  const { graph } = pack;
  const minutes = [...new Set(study.minutes)].sort((a, b) => a - b);
  const coverer = new Coverer(pack, policy);
  const progressOf =
    (part: number): OnProgress =>
    ({ stage, fraction }) =>
      onProgress?.({ stage, fraction: (part + fraction) / (study.whatIf ? 2 : 1) });
  const before = coverer.cover(study.stations, minutes, [], progressOf(0));
  if (!study.whatIf) return { before };

  const spots = study.whatIf.closures.map((touch) => touchedRoad(graph, touch));
  const closed = spots.map(({ segment, fraction }) => ({ segment, fromFraction: fraction, toFraction: fraction }));
  const after = coverer.cover(study.whatIf.stations, minutes, closed, progressOf(1));
  const changes = changedPieces(graph, before, after);
  const closures = spots.map(({ segment, location }) => ({ ...toPoint(location), road: roadName(graph, segment) }));
  return {
    before,
    after,
    changes,
    whatIf: { after: after.summary, streets: changedStreets(graph, changes), closures },
  };
}
