import type { HealthReport } from '../../shared/health/report';
import { isPublicRoad, ORIGINS } from '../../shared/road';
import { attributesOf, nodeCount, segmentCount, type RoadGraph } from '../map/graph';

const shareOf = (part: number, whole: number) => (whole > 0 ? part / whole : 0);

/** Driveways and car parks are left out: no route is chosen by their lanes. */
export function guessedShares(graph: RoadGraph): HealthReport['guessed'] {
  const lengthsM = { all: 0, lanesOrigin: 0, speedOrigin: 0, medianOrigin: 0 };
  for (let segment = 0; segment < segmentCount(graph); segment++) {
    const road = attributesOf(graph, segment);
    if (!isPublicRoad(road)) continue;
    lengthsM.all += graph.segmentLengthM[segment];
    for (const origin of ['lanesOrigin', 'speedOrigin', 'medianOrigin'] as const) {
      if (road[origin] === 'inferred') lengthsM[origin] += graph.segmentLengthM[segment];
    }
  }
  let [junctions, unstated] = [0, 0];
  const counted = new Set<number>();
  for (let node = 0; node < nodeCount(graph); node++) {
    if (!graph.nodeIsJunction[node] || counted.has(graph.nodeCrossing[node])) continue;
    counted.add(graph.nodeCrossing[node]);
    junctions++;
    if (ORIGINS[graph.nodeControlOrigin[node]] === 'inferred') unstated++;
  }
  return {
    lanes: shareOf(lengthsM.lanesOrigin, lengthsM.all),
    speeds: shareOf(lengthsM.speedOrigin, lengthsM.all),
    medians: shareOf(lengthsM.medianOrigin, lengthsM.all),
    controls: shareOf(unstated, junctions),
  };
}
