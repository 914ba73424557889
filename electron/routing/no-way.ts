import { distanceM, toLonLat, type LonLat } from '../../shared/geometry';
import type { Blocker } from '../../shared/route';
import { attributesOf, edgeLengthM, edgeLine, isForward } from '../map/graph';
import { nearestRoad, spotOn, type RoadSpot } from '../map/nearby-roads';
import { blockersAlong, PASSABLE_WALLS } from './blockers';
import type { Network, SnappedTrip } from './network';
import type { Path } from './path';
import { placeName } from './place-names';

export interface NoWay {
  /** Each message reads after "blocked by". */
  blockers: Blocker[];
  /** To the nearest point that can be reached. */
  nearest?: Path;
}

const SHORT_OF_CLOSURE_M = 5;
const MAX_TRIES = 6;

function explain(network: Network, snapped: SnappedTrip): Blocker[] {
  const { graph, rules } = network;
  const { start, end, trip } = snapped;
  const [startPart, endPart] = [graph.segmentComponent[start.segment], graph.segmentComponent[end.segment]];
  const costing = network.costing(trip, PASSABLE_WALLS);
  const found = startPart === endPart ? network.find({ ...snapped, costing }) : undefined;
  const blockers = found ? blockersAlong(found, costing, rules) : [];
  if (blockers.length > 0) return blockers;
  const cutOff = graph.componentLengthM[startPart] < graph.componentLengthM[endPart] ? start : end;
  const message = `a gap in the map: ${placeName(graph, 2 * cutOff.segment)} is not connected to the other end's roads`;
  return [{ kind: 'disconnected', message, location: cutOff.location }];
}

/** On a road that is closed part-way, the places where a rig must stop, or the wanted point if it comes first. */
function spotsShortOfClosures({ costing }: SnappedTrip, wanted: LonLat): RoadSpot[] {
  const { graph } = costing;
  return (costing.policy.closures ?? []).flatMap(({ segment, fromFraction, toFraction }) =>
    [2 * segment, 2 * segment + 1].flatMap((edge) => {
      const open = (isForward(edge) ? fromFraction : 1 - toFraction) - SHORT_OF_CLOSURE_M / edgeLengthM(graph, edge);
      if (!(open > 0)) return [];
      const nearest = spotOn(graph, segment, wanted);
      if ((isForward(edge) ? nearest.fraction : 1 - nearest.fraction) <= open) return [nearest];
      const stop = spotOn(graph, segment, edgeLine(graph, edge, open, 1)[0]);
      return [{ ...stop, offsetM: distanceM(stop.location, wanted) }];
    }),
  );
}

function nearestReachable(network: Network, snapped: SnappedTrip): Path | undefined {
  const { graph, search } = network;
  const wanted = toLonLat(snapped.trip.to);
  const isReached = new Uint8Array(graph.segmentLengthM.length).map((_, segment) =>
    Math.min(search.weightOf(2 * segment), search.weightOf(2 * segment + 1)) < Infinity ? 1 : 0,
  );
  // Nobody walks in from a motorway, unless the call is on one.
  const isMotorway = (segment: number) => attributesOf(graph, segment).roadClass === 'motorway';
  const mayStopOn = (segment: number) =>
    isReached[segment] === 1 && (!isMotorway(segment) || isMotorway(snapped.end.segment));
  const tried = new Set<number>();
  const atClosures = spotsShortOfClosures(snapped, wanted)
    .sort((a, b) => a.offsetM - b.offsetM)
    .slice(0, MAX_TRIES);
  for (let tries = 0; tries < 2 * MAX_TRIES; tries++) {
    const open = nearestRoad(graph, wanted, (segment) => mayStopOn(segment) && !tried.has(segment));
    const end =
      atClosures.length > 0 && atClosures[0].offsetM < (open?.offsetM ?? Infinity) ? atClosures.shift() : open;
    if (!end) return undefined;
    if (end === open) tried.add(end.segment);
    const path = network.path({ ...snapped, end });
    if (path) return path;
  }
  return undefined;
}

export function whyNoWay(network: Network, snapped: SnappedTrip): NoWay {
  network.explore(snapped);
  const nearest = nearestReachable(network, snapped);
  return { blockers: explain(network, snapped), nearest };
}
