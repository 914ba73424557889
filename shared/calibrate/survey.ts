import type { LonLat, Point } from '../geometry';
import type { Median } from '../road';

interface Ranked {
  name: string;
  /** How many of the routes pass through it; for a stretch, through its busiest part. */
  routes: number;
  at: Point;
}

export interface StretchToSurvey extends Ranked {
  /** The streets at its ends, where they have names. */
  between: string[];
  /** `at` and `to` are just inside its ends. */
  to: Point;
  line: LonLat[];
  lengthM: number;
  /** Only what is guessed, with the value in use. */
  guessed: { lanes?: number; speedMps?: number; median?: Median };
}

export interface Survey {
  routes: number;
  destinations: 'addresses' | 'streets';
  /** Busiest first. */
  stretches: StretchToSurvey[];
  /** Those of which nobody has said whether they have pre-emption. */
  signals: Ranked[];
}
