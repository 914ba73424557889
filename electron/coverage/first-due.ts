import { NONE } from '../map/graph';
import type { Arrival } from './ends';
import { lowerOf, type Span } from './spans';
import type { TravelTree } from './travel-tree';

const NO_SPANS: Span[] = [];
/** Trees wait until they hold this many segments in all, which is about 100 MB. */
const MAX_WAITING_SEGMENTS = 2e6;

/** The soonest station at each place on the roads and at each address. */
export class FirstDue {
  /** By segment. */
  private readonly spans: Span[][];
  /** By segment: all of it is reached by then. */
  private readonly latestS: Float64Array;
  private waiting: { tree: TravelTree; station: number }[] = [];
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
    const { latestS, timesS } = this;
    for (let segment = 0; segment < latestS.length; segment++)
      if (tree.soonestS(segment) < latestS[segment])
        latestS[segment] = Math.min(latestS[segment], tree.latestS(segment));
    if (this.waiting.push({ tree, station }) * latestS.length > MAX_WAITING_SEGMENTS) this.merge();
    this.arrivals.forEach((arrival, i) => {
      const timeS = tree.timeAt(arrival);
      if (timeS >= timesS[i]) return;
      timesS[i] = timeS;
      this.stations[i] = station;
    });
  }

  /** With several trees' bounds known, most segments have one station left that could be first. */
  spansOn(segment: number): Span[] {
    let spans = this.spans[segment];
    for (const { tree, station } of this.waiting) {
      const soonestS = tree.soonestS(segment);
      if (soonestS < Infinity && soonestS <= this.latestS[segment])
        spans = lowerOf(spans, tree.spansOn(segment, station));
    }
    return spans;
  }

  private merge(): void {
    for (let segment = 0; segment < this.spans.length; segment++) this.spans[segment] = this.spansOn(segment);
    this.waiting = [];
  }
}
