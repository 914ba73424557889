import type { MapMeta } from '../../shared/map-info';
import type { RoadGraph } from '../map/graph';
import { Costing, type Walls } from './costing';
import { withLastResorts } from './last-resorts';
import { legsOf } from './legs';
import type { Path, PathEnd } from './path';
import { timePrices } from './prices';
import { NO_ESTIMATE, Search, type EdgePoint, type Estimate, type Found } from './search';
import { wantedLocation, type Snap } from './snap';
import { Tariff } from './tariff';
import type { Policy, Trip } from './trip';
import { nodesAt, seedsAt, targetsAt } from './trip-ends';
import { TurnRules } from './turn-rules';
import { warningsFor } from './warnings';
import { toLonLat, distanceM } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';

/** A trip whose ends are on the road. */
export interface SnappedTrip {
  trip: Trip;
  costing: Costing;
  start: Snap;
  end: Snap;
}

function pathEnd(waypoint: Waypoint, { location }: Snap): PathEnd {
  const offsetM = distanceM(wantedLocation(waypoint), location);
  return { wanted: toLonLat(waypoint), location, offsetM, label: waypoint.label };
}

/** A graph made ready for searching. */
export class Network {
  readonly rules: TurnRules;
  readonly search: Search;

  constructor(
    readonly graph: RoadGraph,
    private readonly positions: MapMeta['positions'],
  ) {
    this.rules = new TurnRules(graph);
    this.search = new Search(graph, this.rules);
  }

  costing(policy: Policy, walls?: Walls): Costing {
    return new Costing(this.graph, policy, this.positions !== 'schematic', walls);
  }

  timeTariff(policy: Policy): Tariff {
    return new Tariff(this.graph, timePrices(policy), this.positions !== 'schematic');
  }

  seeds(costing: Costing, start: Snap, headingDeg?: number) {
    return seedsAt(costing, start, this.positions === 'surveyed', headingDeg);
  }

  targets(costing: Costing, end: Snap): EdgePoint[] {
    return targetsAt(costing, end, this.positions === 'surveyed');
  }

  estimate(costing: Costing, targets: EdgePoint[]): Estimate {
    return withLastResorts(costing, targets, NO_ESTIMATE);
  }

  /** After a failure, `search` holds everything that can be reached. */
  find({ trip, costing, start, end }: SnappedTrip): Found | undefined {
    const targets = this.targets(costing, end);
    return this.search.find(
      costing,
      this.seeds(costing, start, trip.headingDeg),
      targets,
      this.estimate(costing, targets),
    );
  }

  path(snapped: SnappedTrip): Path | undefined {
    const { start, end } = snapped;
    const endNodes = nodesAt(this.graph, end);
    const isThere =
      (start.segment === end.segment &&
        start.fraction === end.fraction &&
        this.targets(snapped.costing, end).length > 1) ||
      nodesAt(this.graph, start).some((node) => endNodes.includes(node));
    if (isThere) return this.pathOf(snapped, undefined);
    const found = this.find(snapped);
    return found && this.pathOf(snapped, found);
  }

  pathOf({ trip, costing, start, end }: SnappedTrip, found: Found | undefined): Path {
    const { legs, cost } = found ? legsOf(found, costing, this.timeTariff(trip), this.rules) : { legs: [], cost: 0 };
    const ends = { start: pathEnd(trip.from, start), end: pathEnd(trip.to, end) };
    return {
      profile: trip.profile,
      legs,
      ...ends,
      turnsAround: found?.seed.turnsAround ?? false,
      cost,
      distanceM: legs.reduce((sum, leg) => sum + leg.distanceM, 0),
      durationS: legs.reduce((sum, leg) => sum + leg.durationS, 0),
      warnings: warningsFor(costing, legs, ends.start, ends.end, [start.segment, end.segment]),
    };
  }
}
