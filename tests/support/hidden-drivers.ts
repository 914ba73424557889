import { withResponse } from '../../electron/calibrate/features';
import { attributesOf, segmentCount, segmentLine } from '../../electron/map/graph';
import { lineLengthM, pointAlong, toPoint } from '../../shared/geometry';
import { isPublicRoad } from '../../shared/road';
import { DEFAULT_WEIGHTS } from '../../shared/weights';
import { seededRandom } from './random-town';
import { DEFAULT_POLICY, tripsOn } from './trips';

/** Invented drivers who choose by weights of their own, on random trips of a kilometre or more. */
export function hiddenDrivers(pack, hidden, seed = 1) {
  const { graph } = pack;
  const { planner, trip } = tripsOn(pack);
  const random = seededRandom(seed).next;
  const theirs = { ...DEFAULT_WEIGHTS.response, ...hidden };

  function place() {
    const segment = Math.floor(random() * segmentCount(graph));
    const line = segmentLine(graph, segment);
    return isPublicRoad(attributesOf(graph, segment)) ? toPoint(pointAlong(line, lineLengthM(line) / 2)) : place();
  }
  function lineBy(weights, from, to) {
    const { route } = planner.route(trip(from, to, withResponse(DEFAULT_POLICY, weights)));
    return route && !route.warnings.some(({ kind }) => kind === 'stops-short') ? route.geometry.coordinates : [];
  }

  function drive(viaCount) {
    const [from, to] = [place(), place()];
    const line = lineBy(theirs, from, to);
    const lengthM = lineLengthM(line);
    if (lengthM < 1000) return drive(viaCount);
    const along = (_, i) => toPoint(pointAlong(line, (lengthM * (i + 1)) / (viaCount + 1)));
    return { from, to, line, via: Array.from({ length: viaCount }, along) };
  }

  /** The share of the routes' length that these weights follow, read from the drawn lines alone. */
  function agreement(routes, weights) {
    const pieces = (line) => line.slice(1).map((point, i) => [line[i], point]);
    let [sharedM, totalM] = [0, 0];
    for (const { from, to, line } of routes) {
      const chosen = new Set(pieces(lineBy(weights, from, to)).map(String));
      for (const piece of pieces(line)) {
        totalM += lineLengthM(piece);
        if (chosen.has(String(piece))) sharedM += lineLengthM(piece);
      }
    }
    return sharedM / totalM;
  }

  const routes = (count, viaCount = 0) =>
    Array.from({ length: count }, (_, i) => ({ name: `Route ${i + 1}`, ...drive(viaCount) }));
  return { network: planner.network, routes, agreement };
}
