import { create } from 'zustand';
import type { Call } from '../../shared/call';
import type { Input } from '../../shared/contract';
import { messageOf } from '../../shared/errors';
import type { Waypoint } from '../../shared/place';
import type { ComparedRoute, Route, RouteOutcome } from '../../shared/route';
import type { Profile } from '../../shared/weights';
import { call } from '../bridge';
import { useApp } from './app';
import { notifyError } from './notices';

/** Where the rig is along the route. */
export interface TripProgress {
  /** The index of the step whose manoeuvre comes next. */
  nextStep: number;
  toNextM: number;
  remainingM: number;
  remainingS: number;
}

export interface Trip {
  call: Call | null;
  /** Null means the home station. */
  start: Waypoint | null;
  headingDeg?: number;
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

export const useTrip = create<Trip>(() => ({ call: null, start: null, responding: true, profile: null, ...NO_PLAN }));

/** The route being driven. */
export function routeOf({ outcome, toNearest }: Trip): Route | undefined {
  if (outcome?.found) return outcome.route;
  return toNearest ? outcome?.nearest?.route : undefined;
}

export const useRoute = () => useTrip(routeOf);

export function useStart(): Waypoint | null {
  const home = useApp((app) => app.saved.homeStation);
  return useTrip((trip) => trip.start) ?? home;
}

/** The trip as the engine takes it, once both ends are known. */
export function tripRequest(): Input<'route.plan'> | undefined {
  const { call: active, start, profile, responding, headingDeg } = useTrip.getState();
  const from = start ?? useApp.getState().saved.homeStation;
  if (!active || !from) return undefined;
  return { from, to: active.destination, profile: profile ?? undefined, responding, headingDeg };
}

/** Answers can overtake one another, so only that of the latest question counts. */
let latestPlan = 0;

/** Plans again, keeping the present route on screen until the answer comes. */
export async function replan(): Promise<void> {
  const plan = ++latestPlan;
  const request = tripRequest();
  if (!request) return useTrip.setState(NO_PLAN);
  const answer = await call('route.plan', request).then(
    (outcome) => ({ outcome, toNearest: !outcome.found && useTrip.getState().toNearest }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  if (plan === latestPlan) useTrip.setState({ ...NO_PLAN, ...answer });
}

function planAfresh(change: Partial<Trip>): Promise<void> {
  useTrip.setState({ ...NO_PLAN, ...change });
  return replan();
}

export const goTo = (next: Call) => planAfresh({ call: next, profile: null });
export const setStart = (start: Waypoint | null, headingDeg?: number) => planAfresh({ start, headingDeg });
export const setResponding = (responding: boolean) => planAfresh({ responding });

/** Ends the call. The next one starts from the home station again, if there is one. */
export function clear(): void {
  const start = useApp.getState().saved.homeStation ? null : useTrip.getState().start;
  void planAfresh({ call: null, profile: null, start, headingDeg: undefined });
}

export function setProfile(profile: Profile): Promise<void> {
  useTrip.setState({ profile });
  return replan();
}

/** Drives a route that the engine has already offered. */
export function takeRoute(route: Route): void {
  latestPlan++;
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
