import type { Located, Question } from '../../../shared/drill/question';
import { distanceM, toLonLat, type Point } from '../../../shared/geometry';

const NEAR_ENOUGH_M = 150;
/** A far place is touched on a smaller-scale map. */
const NEAR_ENOUGH_SHARE = 0.05;
const SLOWER_RATIO = 1.1;
const SLOWER_S = 10;

export function locate({ from, to }: Question, touch: Point | undefined): Located {
  if (!touch) return { isRight: false };
  const offM = distanceM(toLonLat(touch), toLonLat(to));
  const allowedM = Math.max(NEAR_ENOUGH_M, NEAR_ENOUGH_SHARE * distanceM(toLonLat(from), toLonLat(to)));
  return { offM, isRight: offM <= allowedM };
}

export const isGoodTime = (theirsS: number, recommendedS: number): boolean =>
  theirsS <= recommendedS * SLOWER_RATIO + SLOWER_S;
