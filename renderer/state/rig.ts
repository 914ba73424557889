import { create } from 'zustand';
import { bboxContains, bearingDeg, distanceM, offsetBy, toLonLat, type Point } from '../../shared/geometry';
import { MOVING_MPS, type Fix, type ReceiverStatus } from '../../shared/gps/fix';
import { useApp } from './app';

export interface RigFix extends Fix {
  /** When it came, by this computer's clock. */
  atMs: number;
  /** The way the rig points: its heading when it last moved, if that was lately. */
  facingDeg?: number;
  isMoving: boolean;
}

interface Rig {
  /** The latest good fix, which may be stale. During a practice drive it is simulated. */
  fix: RigFix | null;
  stale: boolean;
  practice: boolean;
  status: ReceiverStatus;
}

/** A fix is stale once two or three more should have come, within these bounds. */
const STALE_MS = { least: 5000, most: 13_000 };
/** A rig that has stood longer may have been backed into its bay. */
const FACING_HOLDS_MS = 180_000;
/** For a receiver that gives no heading: a shorter move could be noise. */
const COURSE_BASE_M = 30;
const MAP_MARGIN_M = 500;

export const useRig = create<Rig>(() => ({
  fix: null,
  stale: false,
  practice: false,
  status: { state: 'off', message: 'GPS is off.' },
}));

/** The receiver's own state, kept up behind a practice drive. */
let real: Pick<Rig, 'fix' | 'stale'> = { fix: null, stale: false };
let course: { from: Point; headingDeg?: number; atMs: number } | undefined;
let staleTimer: ReturnType<typeof setTimeout> | undefined;

function setReal(next: typeof real): void {
  real = next;
  if (!useRig.getState().practice) useRig.setState(real);
}

function withCourse(fix: Fix, atMs: number): RigFix {
  const isRolling = fix.speedMps !== null && fix.speedMps >= MOVING_MPS;
  course ??= { from: fix, atMs };
  if (isRolling && fix.headingDeg !== null) course = { from: fix, headingDeg: fix.headingDeg, atMs };
  else if (distanceM(toLonLat(course.from), toLonLat(fix)) >= COURSE_BASE_M) {
    const headingDeg = bearingDeg(toLonLat(course.from), toLonLat(fix));
    course = isRolling || fix.speedMps === null ? { from: fix, headingDeg, atMs } : { ...course, from: fix };
  }
  const facingDeg = atMs - course.atMs < FACING_HOLDS_MS ? course.headingDeg : undefined;
  const seemsMoving = fix.speedMps === null && facingDeg !== undefined && atMs - course.atMs < STALE_MS.most;
  return { ...fix, atMs, facingDeg, isMoving: isRolling || seemsMoving };
}

export function receiveFix(read: Fix, ageMs = 0): void {
  const fix = withCourse(read, Date.now() - ageMs);
  const gapMs = fix.atMs - (real.fix?.atMs ?? -Infinity);
  // Two reports of one instant say nothing of how often fixes come.
  const expectedMs = read.time === real.fix?.time ? Infinity : 2.6 * gapMs;
  const freshMs = Math.max(STALE_MS.least, Math.min(STALE_MS.most, expectedMs)) - ageMs;
  clearTimeout(staleTimer);
  staleTimer = setTimeout(() => setReal({ fix, stale: true }), freshMs);
  // A rig that really moves needs its real position.
  if (fix.isMoving) endPractice();
  setReal({ fix, stale: freshMs <= 0 });
}

/** Where the rig was before a restart. It counts as stale, and any fix since then wins. */
export function recallFix({ lat, lon, headingDeg }: Point & { headingDeg?: number }, atMs: number): void {
  if (real.fix) return;
  const unknown = { speedMps: null, headingDeg: null, isMoving: false };
  setReal({
    fix: { lat, lon, ...unknown, time: new Date(atMs).toISOString(), atMs, facingDeg: headingDeg },
    stale: true,
  });
}

export function forgetFix(): void {
  clearTimeout(staleTimer);
  course = undefined;
  setReal({ fix: null, stale: false });
}

export function simulateFix(fix: Fix): void {
  const isMoving = (fix.speedMps ?? 0) >= MOVING_MPS;
  const simulated = { ...fix, atMs: Date.now(), facingDeg: fix.headingDeg ?? undefined, isMoving };
  useRig.setState({ fix: simulated, stale: false, practice: true });
}

export function endPractice(): void {
  if (useRig.getState().practice) useRig.setState({ ...real, practice: false });
}

export function isOnMap(point: Point, map = useApp.getState().map): boolean {
  if (!map || map.positions === 'schematic') return false;
  const [west, south, east, north] = map.bbox;
  const southWest = offsetBy([west, south], -MAP_MARGIN_M, -MAP_MARGIN_M);
  return bboxContains([...southWest, ...offsetBy([east, north], MAP_MARGIN_M, MAP_MARGIN_M)], toLonLat(point));
}

/** The latest fix, fresh or stale, if it lies on this map. */
export const fixOnMap = ({ fix, practice }: Rig = useRig.getState()) =>
  fix && (practice || isOnMap(fix)) ? fix : null;

/** Where the rig is now, if that is known and on this map. */
export const freshFix = (rig: Rig = useRig.getState()) => (rig.stale ? null : fixOnMap(rig));
