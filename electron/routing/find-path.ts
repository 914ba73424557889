import type { Waypoint } from '../../shared/place';
import { formatDistance } from '../../shared/units';
import type { Costing } from './costing';
import type { Network, SnappedTrip } from './network';
import { whyNoWay, type NoWay } from './no-way';
import type { Path } from './path';
import { snap, type Snap } from './snap';
import type { Trip } from './trip';

/** A piece of road this short that joins nothing else is a fault in the data, if a connected road is this near. */
const SCRAP_LENGTH_M = 2000;
const SCRAP_REACH_M = 250;
/** A start that reaches so few edges is boxed in. */
const BOXED_IN_EDGES = 200;

/** For a point off the road, which road serves it was our guess, and another about as near will do. */
const isAboutAsNear = (offsetM: number, firstOffsetM: number) => offsetM <= 2 * firstOffsetM + 15;

function offScrap(costing: Costing, waypoint: Waypoint, first: Snap, other: Snap, headingDeg?: number): Snap {
  const { segmentComponent, componentLengthM } = costing.graph;
  const lengthAtM = (segment: number) => componentLengthM[segmentComponent[segment]];
  const lengthM = lengthAtM(first.segment);
  if (
    first.junction !== undefined ||
    lengthM > SCRAP_LENGTH_M ||
    segmentComponent[first.segment] === segmentComponent[other.segment]
  ) {
    return first;
  }
  const mainLengthM = componentLengthM.reduce((a, b) => Math.max(a, b));
  const isConnected = (segment: number) => lengthAtM(segment) > SCRAP_LENGTH_M || lengthAtM(segment) === mainLengthM;
  const better = snap(costing, waypoint, headingDeg, isConnected);
  return better && better.offsetM <= first.offsetM + SCRAP_REACH_M ? better : first;
}

export function snapTrip(network: Network, trip: Trip): SnappedTrip {
  const costing = network.costing(trip);
  // A pack always has a road, so each end finds one.
  const start = snap(costing, trip.from, trip.headingDeg) as Snap;
  const end = snap(costing, trip.to) as Snap;
  return {
    trip,
    costing,
    start: offScrap(costing, trip.from, start, end, trip.headingDeg),
    end: offScrap(costing, trip.to, end, start),
  };
}

/** Reads the failed search, so it must run straight after it. */
function fromAnotherStart(network: Network, snapped: SnappedTrip): Path | undefined {
  const { search } = network;
  const { trip, costing, start } = snapped;
  if (search.settledCount > BOXED_IN_EDGES || start.junction !== undefined || trip.headingDeg !== undefined)
    return undefined;
  const isUntried = (segment: number) =>
    segment !== start.segment &&
    search.weightOf(2 * segment) === Infinity &&
    search.weightOf(2 * segment + 1) === Infinity;
  const other = snap(costing, trip.from, undefined, isUntried);
  const isGuess = start.offsetM > 5 && other && isAboutAsNear(other.offsetM, start.offsetM);
  return isGuess ? network.path({ ...snapped, start: other }) : undefined;
}

export function findPath(network: Network, snapped: SnappedTrip): { path: Path } | NoWay {
  const path = network.path(snapped) ?? fromAnotherStart(network, snapped);
  if (path) return { path };
  const noWay = whyNoWay(network, snapped);
  const { nearest, blockers } = noWay;
  const { offsetM } = snapped.end;
  const isMapFault = blockers.every(
    ({ kind }) => kind === 'one-way' || kind === 'access' || kind === 'disconnected' || kind === 'restriction',
  );
  if (!nearest || !isMapFault || offsetM <= 5 || !isAboutAsNear(nearest.end.offsetM, offsetM)) return noWay;
  const short = formatDistance(nearest.end.offsetM, snapped.trip.units);
  const message = `The route ends ${short} from the destination. The road nearest to it is blocked by ${blockers[0].message}.`;
  const warnings = nearest.warnings.filter((warning) => warning.location !== nearest.end.location);
  return {
    path: { ...nearest, warnings: [...warnings, { kind: 'far-from-road', message, location: nearest.end.location }] },
  };
}
