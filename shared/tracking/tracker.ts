import { bearingDeg, distanceM, RADIANS, toLonLat, turnDeg } from '../geometry';
import { MOVING_MPS, secondsBetween, type Fix } from '../gps/fix';
import type { Route } from '../route';
import { RouteLine, type Remaining, type RouteSpot } from './route-line';

export interface Tracking extends Remaining, RouteSpot {
  /** The rig has been on this route. Until then it may be in a bay or a car park, or somewhere else altogether. */
  joined: boolean;
  /** This fix fits the route, so the rig can be drawn on it. */
  onLine: boolean;
  /** The rig has left the route, and needs a new one. */
  offRoute: boolean;
  arrived: boolean;
}

type Match = RouteSpot & { offsetM: number; offDeg: number };

const ON_LINE_M = 25;
const ARRIVED_M = 25;
/** A rig that pulls up this near the end, with no turn left, has arrived. */
const ON_SCENE_M = 50;
/** Farther than noise ever takes a fix. */
const PLAINLY_OFF_M = 60;
const OVERSHOT_M = 80;
const BEHIND_M = 40;
const UNKNOWN_SPEED_MPS = 35;
const RIGHT_ANGLE_M = 35;

// Doubt is a running sum, in metres: each fix adds its distance from the route, less what noise and a wide road explain.
const EXPLAINED_M = 19;
const WRONG_WAY_DEG = 55;
const BACKWARD_DEG = 125;
const WRONG_WAY_M = 22;
const CERTAIN_M = 32;
/** Less than certainty, so that one stray fix is never enough, unless fixes are too rare to wait for another. */
const MOST_FROM_ONE_FIX_M = 28;
const RARE_FIX_S = 3;
const RARE_FIX_WEIGHT = 1.4;

// A shallow fork shows in the heading before noisy positions prove it, so the two are blended into a sideways drift.
const DRIFT_GAIN = 0.3;
const DRIFTED_M = 28;
const SHALLOW_DEG = 40;

/** Follows a rig along one route, by position, heading and continuity. It keeps no history, so its memory is flat. */
export class Tracker {
  readonly line: RouteLine;
  private last?: { fix: Fix; alongM: number };
  private shownM = 0;
  private doubtM = 0;
  /** To the right of the route. */
  private driftM = 0;
  /** How near the rig has come to a route that it has yet to join. */
  private approachM = Infinity;
  private joined = false;
  private arrived = false;
  private stoppedOnScene = false;

  /** A route that was not planned from the rig's position may be joined anywhere along it. */
  constructor(
    route: Route,
    private readonly joinsAnywhere = false,
  ) {
    this.line = new RouteLine(route);
  }

  update(fix: Fix): Tracking {
    const isStopped = fix.speedMps !== null && fix.speedMps < MOVING_MPS;
    const elapsedS = this.last ? Math.abs(secondsBetween(this.last.fix, fix)) : 0;
    const match = this.match(fix, isStopped ? null : fix.headingDeg, elapsedS);
    const isWrongWay = match.offDeg > WRONG_WAY_DEG;
    const onLine = match.offsetM <= ON_LINE_M && !isWrongWay;
    this.joined ||= onLine;
    this.approachM = this.joined ? 0 : Math.min(this.approachM, match.offsetM);
    this.last = { fix, alongM: match.alongM };

    // A standing rig's fixes wander. That must neither count down the turn nor call for a new route.
    const isWandering = isStopped && this.doubtM === 0 && match.offsetM < this.approachM + PLAINLY_OFF_M;
    if (!isWandering) this.weigh(match, isWrongWay, elapsedS);
    this.trackDrift(fix, match, elapsedS);
    const gainM = match.alongM - this.shownM;
    if (!this.joined || gainM > (isStopped ? ON_SCENE_M : 0) || gainM < -BEHIND_M) this.shownM = match.alongM;

    const isLost = this.doubtM >= CERTAIN_M || Math.abs(this.driftM) > DRIFTED_M;
    const fromEndM = distanceM(toLonLat(fix), this.line.at(this.line.lengthM).location);
    const leftM = Math.max(this.line.lengthM - match.alongM, fromEndM / 2);
    const hasPulledUp = isStopped && this.line.remainingFrom(match.alongM).nextStep === this.line.stepsAtM.length - 1;
    this.arrived ||= leftM <= (hasPulledUp ? ON_SCENE_M : ARRIVED_M);
    this.stoppedOnScene ||= this.arrived && isStopped;
    const hasOvershot = this.arrived && !this.stoppedOnScene && isLost && fromEndM > OVERSHOT_M;
    return {
      ...this.line.at(this.shownM),
      ...this.line.remainingFrom(this.shownM),
      joined: this.joined,
      onLine,
      offRoute: this.arrived ? hasOvershot : isLost,
      arrived: this.arrived && !hasOvershot,
    };
  }

  private weigh({ alongM, offsetM, offDeg }: Match, isWrongWay: boolean, elapsedS: number): void {
    // Crossing a forecourt to reach the road, the rig points across the route.
    const isAstray = isWrongWay && this.approachM <= ON_LINE_M && (alongM > ON_LINE_M || offDeg > BACKWARD_DEG);
    const addedM =
      offsetM - (this.approachM > ON_LINE_M ? this.approachM : 0) - EXPLAINED_M + (isAstray ? WRONG_WAY_M : 0);
    const isDecisive = elapsedS >= RARE_FIX_S && offsetM > this.approachM + PLAINLY_OFF_M;
    const doubtM =
      this.doubtM +
      (isDecisive ? addedM : Math.min(addedM * (elapsedS >= RARE_FIX_S ? RARE_FIX_WEIGHT : 1), MOST_FROM_ONE_FIX_M));
    this.doubtM = Math.max(0, Math.min(CERTAIN_M, doubtM));
  }

  private trackDrift(fix: Fix, match: Match, elapsedS: number): void {
    const { speedMps, headingDeg } = fix;
    if (!this.joined || elapsedS >= RARE_FIX_S || headingDeg === null || speedMps === null || speedMps < MOVING_MPS) {
      this.driftM = 0;
      return;
    }
    const rightward = (towardDeg: number) => Math.sin(turnDeg(match.bearingDeg, towardDeg) * RADIANS);
    const steeredM = match.offDeg < SHALLOW_DEG ? speedMps * elapsedS * rightward(headingDeg) : 0;
    const seenM = Math.min(match.offsetM, PLAINLY_OFF_M) * rightward(bearingDeg(match.location, toLonLat(fix)));
    this.driftM = (1 - DRIFT_GAIN) * (this.driftM + steeredM) + DRIFT_GAIN * seenM;
  }

  /** Only the stretch that the rig can have reached is looked at, so a later pass over or beside it cannot capture it. */
  private match(fix: Fix, headingDeg: number | null, elapsedS: number): Match {
    const { last } = this;
    const isSearching = !last || (this.joinsAnywhere && !this.joined);
    const speedsMps = [fix.speedMps ?? UNKNOWN_SPEED_MPS, last?.fix.speedMps ?? UNKNOWN_SPEED_MPS];
    const movedM = last ? distanceM(toLonLat(last.fix), toLonLat(fix)) : 0;
    const reachM = BEHIND_M + 1.5 * Math.max(movedM, Math.max(...speedsMps, 10) * elapsedS);
    const fromM = isSearching ? 0 : last.alongM - BEHIND_M;
    const toM = isSearching ? Infinity : last.alongM + reachM;
    const expectedM = isSearching ? 0 : last.alongM + (fix.speedMps === null ? movedM : fix.speedMps * elapsedS);

    let best = { misfitM: Infinity, match: { ...this.line.at(0), offsetM: Infinity, offDeg: 0 } };
    for (const spot of this.line.spotsNear(toLonLat(fix), fromM, toM)) {
      const offDeg = headingDeg === null ? 0 : Math.abs(turnDeg(headingDeg, spot.bearingDeg));
      const surpriseM = Math.min(Math.abs(spot.alongM - expectedM) * 0.3, isSearching ? ON_LINE_M : Infinity);
      const misfitM = spot.offsetM + (Math.min(offDeg, 120) / 90) * RIGHT_ANGLE_M + surpriseM;
      if (misfitM < best.misfitM) best = { misfitM, match: { ...spot, offDeg } };
    }
    return best.match;
  }
}
