import { create } from 'zustand';
import type { Call } from '../../shared/call';
import type { Input } from '../../shared/contract';
import { messageOf } from '../../shared/errors';
import { toPoint } from '../../shared/geometry';
import { MAX_BLOCKED_SPOTS, type BlockedSpot } from '../../shared/gps/saved-run';
import type { Waypoint } from '../../shared/place';
import type { ComparedRoute, Route, RouteOutcome } from '../../shared/route';
import type { Tracking } from '../../shared/tracking/tracker';
import type { Profile } from '../../shared/weights';
import { call } from '../bridge';
import { useApp } from './app';
import { dismissPassing, notifyError } from './notices';
import { originNow, type Origin } from './origin';
import { endPractice, freshFix, useRig } from './rig';

/** Where the rig is along the route. */
export interface TripProgress extends Tracking {
  /** Fixes have stopped, so this is where the rig last was. */
  stale: boolean;
}

/** From here to the end of the route, the view closes in on the scene and stops following the rig. */
export const ARRIVAL_VIEW_M = 150;

/** This far along a route, the rig has set off. */
export const SET_OFF_M = 30;

export interface Trip {
  call: Call | null;
  /** Chosen by the crew. Null means the rig's position, or failing that the home station. */
  start: Waypoint | null;
  headingDeg?: number;
  /** The scene that the rig is leaving: the start, unless GPS or the crew knows better. */
  setOffFrom?: Waypoint;
  /** Where the present route starts. */
  origin: Origin | null;
  /** Roads that the crew found blocked on this call, the latest last. */
  blocked: BlockedSpot[];
  responding: boolean;
  /** Picked for this call alone; null means the default in the settings. */
  profile: Profile | null;
  /** Always for the present call and start: null while a new one is planned. */
  outcome: RouteOutcome | null;
  error: string | null;
  /** The crew took the offer of the nearest point that can be reached. */
  toNearest: boolean;
  compared: ComparedRoute[] | null;
  /** Null with no live position. */
  progress: TripProgress | null;
  /** The step that the crew touched, shown on the map and in the banner. */
  shownStep: number | null;
}

const NO_PLAN = { outcome: null, error: null, toNearest: false, compared: null, progress: null, shownStep: null };

export const useTrip = create<Trip>(() => ({
  call: null,
  start: null,
  origin: null,
  blocked: [],
  responding: true,
  profile: null,
  ...NO_PLAN,
}));

/** The route being driven. */
export function routeOf({ outcome, toNearest }: Trip): Route | undefined {
  if (outcome?.found) return outcome.route;
  return toNearest ? outcome?.nearest?.route : undefined;
}

export const useRoute = () => useTrip(routeOf);

/** Where a route planned now would start. */
function currentOrigin(): Origin | null {
  const { start, headingDeg, setOffFrom, origin, progress } = useTrip.getState();
  if (start && !useRig.getState().practice) return { kind: 'chosen', place: start, headingDeg };
  const underway = origin?.kind === 'rig' || origin?.kind === 'stale-fix';
  const now = originNow(underway);
  if (setOffFrom && now?.kind !== 'rig' && !underway) return { kind: 'scene', place: setOffFrom };
  const isOnRoute = progress?.onLine && !progress.offRoute && !progress.arrived && progress.alongM > 0;
  if (now?.kind !== 'rig' || now.headingDeg === undefined || !isOnRoute) return now;
  // The route tells which road the rig is on better than one fix does.
  return { ...now, place: { ...now.place, ...toPoint(progress.location) }, headingDeg: progress.bearingDeg };
}

/** The present route's start; between calls, where the next would start. */
export function useStart(): Waypoint | null {
  useApp((app) => app.saved.homeStation);
  const settled = useTrip((trip) => trip.start ?? trip.origin?.place);
  useRig((rig) => (settled ? null : rig));
  return settled ?? originNow(false)?.place ?? null;
}

/** The trip as the engine takes it, once both ends are known. */
export function tripRequest(origin = currentOrigin()): Input<'route.plan'> | undefined {
  const { call: active, profile, responding, blocked } = useTrip.getState();
  if (!active || !origin) return undefined;
  const { place: from, headingDeg } = origin;
  return { from, to: active.destination, profile: profile ?? undefined, responding, headingDeg, blocked };
}

/** Answers can overtake one another, so only that of the latest question counts. */
let latestPlan = 0;
let answeredPlan = 0;

export const isPlanning = () => answeredPlan !== latestPlan;

/** Plans again, keeping the present route on screen until the answer comes. */
export async function replan(): Promise<void> {
  const plan = ++latestPlan;
  const origin = currentOrigin();
  const request = tripRequest(origin);
  const answer =
    request &&
    (await call('route.plan', request).then(
      (outcome) => ({ outcome, toNearest: !outcome.found && useTrip.getState().toNearest }),
      (error: unknown) => ({ error: messageOf(error) }),
    ));
  if (plan !== latestPlan) return;
  answeredPlan = plan;
  useTrip.setState({ ...NO_PLAN, ...answer, origin: request ? origin : null });
}

function planAfresh(change: Partial<Trip>): Promise<void> {
  // Whatever is under way is out of date, and no listener may start another plan in between.
  latestPlan++;
  useTrip.setState({ ...NO_PLAN, ...change });
  return replan();
}

interface GoOptions {
  responding?: boolean;
  /** Where the rig is taken to be while there is no fresh fix, for this trip alone. */
  from?: Waypoint;
}

/** A new call ends a practice drive. Blocked roads are kept only if the place is the same. */
export function goTo(next: Call, { responding = true, from }: GoOptions = {}): Promise<void> {
  const { call: active, blocked, origin } = useTrip.getState();
  const isSamePlace =
    active?.destination.lat === next.destination.lat && active.destination.lon === next.destination.lon;
  const keepsRun = isSamePlace && !useRig.getState().practice;
  endPractice();
  dismissPassing();
  if (from) useTrip.setState({ start: null, headingDeg: undefined });
  return planAfresh({
    call: next,
    responding,
    setOffFrom: from,
    profile: null,
    blocked: keepsRun ? blocked : [],
    origin: keepsRun ? origin : null,
  });
}

export function setStart(start: Waypoint | null, headingDeg?: number): Promise<void> {
  endPractice();
  return planAfresh({ start, headingDeg, origin: null });
}

export const setResponding = (responding: boolean) => planAfresh({ responding });

/** Ends the call. The next one starts from the rig or the home station again, if either is known. */
export function clear(): void {
  endPractice();
  const start = useApp.getState().saved.homeStation || freshFix() ? null : useTrip.getState().start;
  void planAfresh({
    call: null,
    responding: true,
    setOffFrom: undefined,
    profile: null,
    start,
    headingDeg: undefined,
    origin: null,
    blocked: [],
  });
}

export function reportBlocked(spot: BlockedSpot): Promise<void> {
  useTrip.setState(({ blocked }) => ({ blocked: [...blocked, spot].slice(-MAX_BLOCKED_SPOTS) }));
  return replan();
}

/** Takes back the latest report. */
export function undoBlocked(): Promise<void> {
  useTrip.setState(({ blocked }) => ({ blocked: blocked.slice(0, -1) }));
  return replan();
}

export function setProfile(profile: Profile): Promise<void> {
  useTrip.setState({ profile });
  return replan();
}

/** Drives a route that the engine has already offered. */
export function takeRoute(route: Route): void {
  answeredPlan = ++latestPlan;
  useTrip.setState({ ...NO_PLAN, profile: route.profile, outcome: { found: true, route } });
}

export async function compare(): Promise<void> {
  const plan = latestPlan;
  const request = tripRequest();
  if (!request) return;
  try {
    const compared = await call('route.compare', request);
    if (plan === latestPlan && compared.length > 0) useTrip.setState({ compared, shownStep: null });
  } catch (error) {
    notifyError(error);
  }
}

export const closeCompare = () => useTrip.setState({ compared: null });
export const takeNearest = () => useTrip.setState({ toNearest: true });
export const showStep = (shownStep: number | null) => useTrip.setState({ shownStep });
export const setProgress = (progress: TripProgress | null) => useTrip.setState({ progress });
