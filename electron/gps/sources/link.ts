/** What a live source tells the receiver. */
export interface Link {
  opened(description: string): void;
  /** True if the bytes completed a sound sentence. */
  data(bytes: Buffer): boolean;
  /** Aborted when the source must let go of its port. */
  signal: AbortSignal;
}

/** Runs until the link's signal is aborted, or else rejects with the trouble in words. */
export type Connection = Promise<void>;

export const codeOf = (error: Error): string => ('code' in error ? String(error.code) : '');
