import { NONE } from '../map/graph';
import type { Arrival } from './ends';
import { lowerOf, timeOn, type Span } from './spans';
import type { TravelTree } from './travel-tree';

const NO_SPANS: Span[] = [];

/** The latest time on a segment; Infinity if some of it is not reached. */
function latestOn(spans: readonly Span[]): number {
  let reachedTo = 0;
  let latestS = 0;
  for (const span of spans) {
    if (span.from > reachedTo) return Infinity;
    reachedTo = span.to;
    latestS = Math.max(latestS, timeOn(span, span.from), timeOn(span, span.to));
  }
  return reachedTo < 1 ? Infinity : latestS;
}

/** The soonest station at each place on the roads and at each address. It takes one tree at a time, and keeps none. */
export class FirstDue {
  /** By segment. */
  readonly spans: Span[][];
  private readonly latestS: Float64Array;
  /** By arrival. */
  readonly timesS: Float64Array;
  readonly stations: Int32Array;

  constructor(
    segmentCount: number,
    private readonly arrivals: readonly Arrival[],
  ) {
    this.spans = new Array<Span[]>(segmentCount).fill(NO_SPANS);
    this.latestS = new Float64Array(segmentCount).fill(Infinity);
    this.timesS = new Float64Array(arrivals.length).fill(Infinity);
    this.stations = new Int32Array(arrivals.length).fill(NONE);
  }

  add(tree: TravelTree, station: number): void {
    const { spans, latestS, timesS } = this;
    for (let segment = 0; segment < spans.length; segment++) {
      if (tree.soonestS(segment) >= latestS[segment]) continue;
      spans[segment] = lowerOf(spans[segment], tree.spansOn(segment, station));
      latestS[segment] = latestOn(spans[segment]);
    }
    this.arrivals.forEach((arrival, i) => {
      const timeS = tree.timeAt(arrival);
      if (timeS >= timesS[i]) return;
      timesS[i] = timeS;
      this.stations[i] = station;
    });
  }
}
