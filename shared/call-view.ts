import type { BlockedSpot, Call, Destination, Message, WaitingCall } from './call';
import type { Point } from './geometry';
import type { RigFix } from './gps/fix';
import type { Waypoint } from './place';
import type { Route, RouteOutcome } from './route';
import type { Remaining, RouteSpot } from './tracking/route-line';
import type { Profile } from './weights';

export type Phase = 'idle' | 'responding' | 'on-scene' | 'to-hospital' | 'returning';

/** Where a route starts, and on what grounds. */
export interface Origin {
  kind: 'chosen' | 'rig' | 'stale-fix' | 'stepped' | 'scene' | 'home';
  place: Waypoint;
  headingDeg?: number;
}

/** Where the rig is along the route. */
export interface RouteProgress extends Remaining, RouteSpot {
  /** `reckoned`: carried on from the last fix at its speed. `stepped`: by the crew's Next button. */
  basis: 'gps' | 'reckoned' | 'lost' | 'stepped';
  /** Lost or stepped, so no distance counts down. */
  stale: boolean;
  /** The rig can be drawn on the route. */
  onLine: boolean;
  /** The rig has left the route, and needs a new one. */
  offRoute: boolean;
  /** At the route's end. A rig that pulls up short is on scene, but has not arrived. */
  arrived: boolean;
  /** In a straight line, to the destination itself. */
  toDoorM: number;
  /** Set while the rig drives the stretch of highway that the call is somewhere on. */
  stretchLeftM?: number;
}

/** The way to turn on leaving the station. `step` is the step that names the street. */
export interface PullOut {
  /** Missing if the way is straight on, or the map cannot tell. */
  side?: 'left' | 'right';
  street: string;
  step: number;
}

/** This far along a route, the rig has set off. */
export const SET_OFF_M = 30;

/** What the engine tells the window of the call. No field is ever undefined, which JSON would drop. */
export interface CallView {
  phase: Phase;
  call: Call | null;
  /** Newest first, as are the messages. */
  waiting: WaitingCall[];
  messages: Message[];
  /** The way to the first place of the open question. */
  likelyRoute: Route | null;
  /** The open question's id, while a place that is typed or touched becomes that call's. */
  placingId: string | null;
  /** Between calls, the one that has just ended. */
  leaving: Call | null;
  /** What `undo` would take back. */
  undoable: 'end' | 'quarters' | 'hospital' | null;

  /** Chosen by the crew. Null means the rig's position, or failing that the home station. */
  start: Waypoint | null;
  /** Where the present route starts; between calls, where the next would. */
  origin: Origin | null;
  /** Roads that the crew found blocked on this call, the latest last. */
  blocked: BlockedSpot[];
  /** The grade crossing at which the crew has met a train. Its line is closed for this call. */
  train: Point | null;
  /** The route's next grade crossing. */
  crossingAhead: Point | null;
  responding: boolean;
  /** Picked for this call alone; null means the default in the settings. */
  profile: Profile | null;
  /** Always for the present call and start: null while a new one is planned. */
  outcome: RouteOutcome | null;
  error: string | null;
  /** The crew took the offer of the nearest point that can be reached. */
  toNearest: boolean;
  /** Null until the rig is seen on the route, or the crew steps along it. */
  progress: RouteProgress | null;
  /** Null once the rig is out of quarters. */
  pullOut: PullOut | null;
  /** The rig has set off on this call. */
  underway: boolean;

  /** The latest good fix. During a practice drive it is simulated. */
  fix: RigFix | null;
  isFixStale: boolean;
  /** Simulated seconds in a real one; null unless this is a practice drive. */
  practicePace: number | null;

  /** What became of the saved call at the start. */
  resumed: { tone: 'info' | 'warn'; message: string } | null;
}

export const IDLE_VIEW: CallView = {
  phase: 'idle',
  call: null,
  waiting: [],
  messages: [],
  likelyRoute: null,
  placingId: null,
  leaving: null,
  undoable: null,
  start: null,
  origin: null,
  blocked: [],
  train: null,
  crossingAhead: null,
  responding: true,
  profile: null,
  outcome: null,
  error: null,
  toNearest: false,
  progress: null,
  pullOut: null,
  underway: false,
  fix: null,
  isFixStale: false,
  practicePace: null,
  resumed: null,
};

/** A tone, then words. */
export interface Announcement {
  tone?: 'call' | 'update' | 'cancel';
  words?: string;
  /** Turns that are still being spoken are out of date. */
  interrupts?: boolean;
  evenIfMuted?: boolean;
}

/** The route being driven. */
export function routeOf({ outcome, toNearest }: Pick<CallView, 'outcome' | 'toNearest'>): Route | undefined {
  if (outcome?.found) return outcome.route;
  return toNearest ? outcome?.nearest?.route : undefined;
}

/** One question is open at a time, and a changed address comes before another call. */
export function openQuestion({ call, waiting }: Pick<CallView, 'call' | 'waiting'>) {
  return call?.correction ?? waiting.find(({ deferred }) => !deferred);
}

export const placeWords = ({ label }: Destination): string => label ?? 'a point on the map';
