export interface Progress {
  /** For people: "Reading roads". */
  stage: string;
  /** Of the whole job, 0 to 1. */
  fraction: number;
}

export type OnProgress = (progress: Progress) => void;
