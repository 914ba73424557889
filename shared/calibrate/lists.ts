import type { Edit } from '../overlay/edit';

export const LIST_KINDS = ['signals', 'flows'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

/**
 * `ready` has one choice, which is applied. `unsure` has choices of which a person may pick one. `unmatched` and
 * `unchanged` have none.
 */
export type RowStatus = 'ready' | 'unsure' | 'unmatched' | 'unchanged';

export interface ListedRow {
  line: number;
  /** As the file has it. */
  text: string;
  status: RowStatus;
  note?: string;
  choices: { label: string; edit: Edit }[];
}

/** Every row of a list, and what it would do. */
export interface ListPreview {
  /** Which columns were read, in words. */
  reading: string;
  rows: ListedRow[];
}
