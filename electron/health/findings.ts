import { MAX_FINDINGS, type Finding, type Findings } from '../../shared/health/report';

/** Of one finding's lines or points. */
export const MAX_SHAPES = 300;

/** `sorted` is worst first. Only those that are listed are described. */
export function findingsOf<Item>(sorted: Item[], describe: (item: Item) => Finding, count = sorted.length): Findings {
  return { count, items: sorted.slice(0, MAX_FINDINGS).map((item) => describe(item)) };
}
