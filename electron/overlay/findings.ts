import type { LonLat } from '../../shared/geometry';

/** What became of one edit on one map. */
export interface Finding {
  /** Why it needs review. Unless it says otherwise, the edit is not in use. */
  problem?: string;
  /** The roads that it closes or changes. */
  lines?: LonLat[][];
  /** The crossing that it controls, or the index of its hydrant. */
  subject?: number;
}

/** By edit id. */
export type Findings = Map<string, Finding>;
