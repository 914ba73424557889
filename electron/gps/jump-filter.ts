import { distanceM, toLonLat } from '../../shared/geometry';
import { secondsBetween, type Fix } from '../../shared/gps/fix';

const TOP_SPEED_MPS = 60;
const NOISE_M = 60;
/** This many fixes in a row that agree outweigh the position before them. */
const CONVINCING_FIXES = 5;

function canFollow(before: Fix, fix: Fix): boolean {
  const isDated = !before.dateAssumed && !fix.dateAssumed;
  const seconds = isDated ? (Date.parse(fix.time) - Date.parse(before.time)) / 1000 : secondsBetween(before, fix);
  const speedMps = Math.max(TOP_SPEED_MPS, 1.5 * Math.min(before.speedMps ?? 0, fix.speedMps ?? 0));
  return distanceM(toLonLat(before), toLonLat(fix)) <= NOISE_M + speedMps * Math.abs(seconds);
}

/** Holds back a fix that the vehicle cannot have reached, and drops it unless the next ones bear it out. */
export class JumpFilter {
  private last?: Fix;
  /** A lone fix is no better known than one that contradicts it. */
  private isTrack = false;
  private held: Fix[] = [];

  /** The fixes that can now be believed, oldest first. */
  push(fix: Fix): Fix[] {
    if (!this.last || canFollow(this.last, fix)) {
      this.isTrack = this.last !== undefined;
      [this.last, this.held] = [fix, []];
      return [fix];
    }
    const doubted = this.held.at(-1);
    const released = doubted && !canFollow(doubted, fix) ? this.end() : [];
    this.held.push(fix);
    return this.held.length >= (this.isTrack ? CONVINCING_FIXES : 2) ? this.release() : released;
  }

  /** Decides on what is held, with no more fixes to go by. */
  end(): Fix[] {
    if (this.isTrack) this.held = [];
    return this.held.length > 0 ? this.release() : [];
  }

  private release(): Fix[] {
    const fixes = this.held;
    [this.last, this.isTrack, this.held] = [fixes.at(-1), fixes.length > 1, []];
    return fixes;
  }
}
