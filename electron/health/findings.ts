import type { Finding, Findings } from '../../shared/health/report';

/** More than anyone will work through before the next import. */
export const MAX_ITEMS = 200;
/** Of one finding's lines or points. */
export const MAX_SHAPES = 300;

/** `sorted` is worst first. Only those that are listed are described. */
export function findingsOf<Item>(sorted: Item[], describe: (item: Item) => Finding, count = sorted.length): Findings {
  return { count, items: sorted.slice(0, MAX_ITEMS).map((item) => describe(item)) };
}
