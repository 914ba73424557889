import { M_PER_DEGREE, RADIANS } from '../../shared/geometry';
import { E7, edgeLine, isForward, segmentOf, type RoadGraph } from '../map/graph';
import type { Costing } from './costing';
import { buildEffort, buildLandmarks, landmarkEstimate, scaleBetween, type Floor, type Landmarks } from './landmarks';
import { NO_ESTIMATE, type EdgePoint, type Estimate } from './search';

const MAX_TABLES = 4;
/** Landmarks that keep this much of their strength under other weights are not worth building again. */
const GOOD_STRENGTH = 0.95;
/** Below this share of the weights, a straight line bounds them better. */
const USEFUL_STRENGTH = 0.5;
/** A flat-earth distance is this near the true one within a state. */
const FLAT_EARTH = 0.97;

function straightLineEstimate(graph: RoadGraph, { perMetre }: Floor, targets: EdgePoint[]): Estimate {
  const points = targets.map(({ edge, fraction }) => edgeLine(graph, edge, fraction, 1)[0]);
  if (points.length === 0) return NO_ESTIMATE;
  const [lonE7, latE7] = points[0].map((degrees) => degrees * E7);
  const lonScale = Math.cos(points[0][1] * RADIANS);
  const awayE7 = (lon: number, lat: number) => Math.sqrt(((lon - lonE7) * lonScale) ** 2 + (lat - latE7) ** 2);
  const spreadE7 = Math.max(...points.map(([lon, lat]) => awayE7(lon * E7, lat * E7)));
  const rate = (perMetre.reduce((a, b) => Math.min(a, b)) * FLAT_EARTH * M_PER_DEGREE) / E7;
  const { segmentFirstPoint, pointLonE7, pointLatE7 } = graph;
  return (edge) => {
    const head = isForward(edge) ? segmentFirstPoint[segmentOf(edge) + 1] - 1 : segmentFirstPoint[segmentOf(edge)];
    return Math.max(0, awayE7(pointLonE7[head], pointLatE7[head]) - spreadE7) * rate;
  };
}

interface Fit {
  landmarks: Landmarks;
  scale: number;
  /** About what share of the wanted weights the scaled landmarks reach. */
  strength: number;
}

/** Chooses the lower bound for a search. Every choice gives the same cost; landmarks only get there sooner. */
export class Estimates {
  /**
   * Builds landmarks on the spot, once searches without them have cost as much as building would. That suits a batch.
   * The window turns it off and adds landmarks from a worker, so that no route waits for them.
   */
  buildsOnDemand = true;
  private tables: Landmarks[] = [];
  private fits = new WeakMap<Floor, Fit | undefined>();
  private readonly unaidedEffort = new Map<string, number>();
  /** A JSON network's stated lengths may be shorter than the straight line. */
  private readonly hasDrawnLengths: boolean;

  constructor(private readonly graph: RoadGraph) {
    this.hasDrawnLengths = Object.keys(graph.junctionNames).length === 0;
  }

  add(landmarks: Landmarks): void {
    const others = this.tables.filter(({ floor }) => this.fitOf(landmarks, floor).strength < GOOD_STRENGTH);
    this.tables = [landmarks, ...others].slice(0, MAX_TABLES);
    this.fits = new WeakMap();
  }

  needsLandmarks(floor: Floor): boolean {
    return (this.bestFit(floor)?.strength ?? 0) < GOOD_STRENGTH;
  }

  for({ floor }: Costing, targets: EdgePoint[]): Estimate {
    const fit = this.bestFit(floor);
    if (fit && fit.strength >= USEFUL_STRENGTH) return landmarkEstimate(this.graph, fit.landmarks, fit.scale, targets);
    return this.hasDrawnLengths ? straightLineEstimate(this.graph, floor, targets) : NO_ESTIMATE;
  }

  noteEffort({ floor, tariff }: Costing, settledCount: number): void {
    if (!this.buildsOnDemand || !this.needsLandmarks(floor)) return;
    const effort = (this.unaidedEffort.get(tariff.prices.name) ?? 0) + settledCount;
    const isDue = effort > buildEffort(this.graph);
    this.unaidedEffort.set(tariff.prices.name, isDue ? 0 : effort);
    if (isDue) this.add(buildLandmarks(this.graph, floor));
  }

  private fitOf(landmarks: Landmarks, floor: Floor): Fit {
    const scale = scaleBetween(landmarks.floor, floor);
    const ratios = floor.perMetre.map((price, id) => (scale * landmarks.floor.perMetre[id]) / price).sort();
    return { landmarks, scale, strength: ratios[ratios.length >> 1] };
  }

  private bestFit(floor: Floor): Fit | undefined {
    if (!this.fits.has(floor)) {
      const fits = this.tables.map((landmarks) => this.fitOf(landmarks, floor));
      this.fits.set(floor, fits.sort((a, b) => b.strength - a.strength).at(0));
    }
    return this.fits.get(floor);
  }
}
