import { attributesOf, NONE, reverseOf, segmentOf, type RoadGraph } from '../map/graph';
import type { Prices, TurnPrices } from './prices';

/** A U-turn round a median has room to swing, so it adds only this share of one on top of its two turns. */
const CROSSING_U_TURN_SHARE = 0.5;
/** In a street of two lanes a rig must back and fill, with traffic waiting. */
const NARROW_U_TURNS = 2;

function turnPrice(turns: TurnPrices, angleDeg: number): number {
  const size = Math.abs(angleDeg);
  if (size < 25) return 0;
  if (size < 50) return turns.slight;
  if (size <= 130) return angleDeg > 0 ? turns.right : turns.left;
  return size < 160 ? Math.max(turns.sharp, angleDeg > 0 ? turns.right : turns.left) : turns.uTurn;
}

/** Prices applied to a graph. It knows nothing of what is allowed. Making one does not touch the edges, so it is quick. */
export class Tariff {
  readonly crossingUTurn: number;
  /** By attributes record. */
  readonly perMetre: Float64Array;
  private readonly byAngle: Float64Array;
  private readonly controlDelay: Float64Array;
  private readonly linkEndFactor: Float64Array | undefined;

  constructor(
    private readonly graph: RoadGraph,
    readonly prices: Prices,
    /** False on a schematic map, whose angles mean nothing. */
    hasAngles: boolean,
  ) {
    this.perMetre = new Float64Array(graph.attributes.map(prices.perMetre));
    this.byAngle = new Float64Array(360).map((_, angle) => (hasAngles ? turnPrice(prices.turns, angle - 180) : 0));
    this.controlDelay = new Float64Array(prices.controlDelay);
    this.linkEndFactor = prices.linkEndFactor && new Float64Array(prices.linkEndFactor);
    this.crossingUTurn = prices.turns.uTurn * CROSSING_U_TURN_SHARE;
  }

  /** The whole edge. */
  travel(edge: number): number {
    const { graph, linkEndFactor } = this;
    const segment = segmentOf(edge);
    const price = graph.segmentLengthM[segment] * this.perMetre[graph.segmentAttributes[segment]];
    if (!linkEndFactor) return price;
    const { nodeControl, edgeLinkEnd } = graph;
    return (
      price * linkEndFactor[nodeControl[edgeLinkEnd[edge]]] * linkEndFactor[nodeControl[edgeLinkEnd[reverseOf(edge)]]]
    );
  }

  /** The signal or stop sign at the edge's head. */
  control(edge: number): number {
    return this.controlDelay[this.graph.edgeControl[edge]];
  }

  /** Turning back on the same road, at a junction or a dead end. */
  uTurn(edge: number): number {
    const isNarrow = attributesOf(this.graph, segmentOf(edge)).lanes <= 2;
    return this.prices.turns.uTurn * (isNarrow ? NARROW_U_TURNS : 1);
  }

  /** Staying on a link is no turn, however the road bends. */
  turn(from: number, to: number): number {
    const { edgeNext, edgeBearingDeg } = this.graph;
    if (edgeNext[from] === to) return 0;
    if (to === reverseOf(from)) return edgeNext[from] === NONE ? this.uTurn(from) : Infinity;
    const angle = edgeBearingDeg[to] - edgeBearingDeg[reverseOf(from)];
    return this.byAngle[angle < 0 ? angle + 360 : angle];
  }
}
