import { edgeLengthM, type RoadGraph } from '../map/graph';
import type { Costing } from '../routing/costing';
import { fractionsAt } from '../routing/legs';
import type { Network } from '../routing/network';
import type { Found } from '../routing/search';
import type { Features } from './features';
import type { Choice } from './posterior';
import { wayThrough, type Traced } from './trace';
import { passesAll } from './vias';

export interface Overlap {
  sharedM: number;
  lengthM: number;
}

/** How much of the drivers' way the model's way follows. */
export function overlapOf(graph: RoadGraph, drivers: Found, model: Found): Overlap {
  const chosen = new Set(model.edges);
  const overlap = { sharedM: 0, lengthM: 0 };
  drivers.edges.forEach((edge, i) => {
    const [from, to] = fractionsAt(drivers, i);
    const lengthM = edgeLengthM(graph, edge) * (to - from);
    overlap.lengthM += lengthM;
    if (chosen.has(edge)) overlap.sharedM += lengthM;
  });
  return overlap;
}

/** One drivers' route, and every other way for the same trip that has come up so far. */
export class Lesson implements Choice {
  readonly taken: number[][] = [];
  readonly passedOver: number[][] = [];
  private readonly seen = new Set<string>();

  constructor(
    readonly name: string,
    private readonly traced: Traced,
    private readonly network: Network,
    private readonly features: Features,
  ) {
    this.note(traced.found, true);
  }

  /** Routes the trip by these weights, and remembers the way. */
  explore(costing: Costing): { model: Found; agrees: boolean } {
    // Weights never close a road, so a trip that was traced has a way.
    const model = this.network.find({ ...this.traced.snapped, costing }) ?? this.traced.found;
    const agrees = passesAll(model.edges, this.traced.vias);
    this.note(model, agrees);
    return { model, agrees };
  }

  /** Between via points the drivers' way is unknown, so it is filled in by the weights that are being judged. */
  judge(costing: Costing): Overlap {
    const { network, traced } = this;
    const { model, agrees } = this.explore(costing);
    const drivers = agrees
      ? model
      : (wayThrough(network, { ...traced.snapped, costing }, traced.vias)?.found ?? traced.found);
    this.note(drivers, true);
    return overlapOf(network.graph, drivers, model);
  }

  private note(way: Found, isTaken: boolean): void {
    const key = way.edges.join();
    if (this.seen.has(key)) return;
    this.seen.add(key);
    (isTaken ? this.taken : this.passedOver).push(this.features.amounts(way));
  }
}
