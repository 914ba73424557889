import type { Call, WaitingCall } from '../../shared/call';
import { IDLE_VIEW, type Announcement, type CallView, type Origin, type Phase } from '../../shared/call-view';
import type { CrewAction } from '../../shared/contract/call';
import type { TripRequest } from '../../shared/contract/routes';
import type { IncomingPage } from '../../shared/dispatch/page';
import type { Point } from '../../shared/geometry';
import type { Fix, ReceiverStatus, RigFix } from '../../shared/gps/fix';
import type { MapInfo } from '../../shared/map-info';
import type { Waypoint } from '../../shared/place';
import type { Route, RouteOutcome } from '../../shared/route';
import type { Units } from '../../shared/units';
import { NOTHING_SAID, type Said } from './prompter';
import type { Choices, MapIdentity, SavedCall } from './saved-call';
import { newTrack, type Track } from './tracker';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;

/** What the machine reads and never changes. */
export interface World {
  nowMs: number;
  map: MapIdentity & Pick<MapInfo, 'bbox' | 'positions'>;
  home: Waypoint | null;
  units: Units;
  /** Fixes come from a vehicle router, which may report only every few minutes while parked. */
  hasRouter: boolean;
}

export interface Receiver {
  fix: RigFix | null;
  stale: boolean;
  /** Between the last two fixes. */
  intervalMs: number;
  /** Where and when the rig's heading was last known. */
  course?: { from: Point; headingDeg?: number; atMs: number };
  /** It has reported trouble, or too long a silence, since the last fix, so its silence is not that of a parked router. */
  isDown: boolean;
}

export const NO_FIX: Receiver = { fix: null, stale: false, intervalMs: Infinity, isDown: false };

interface Practice {
  pace: number;
  fix: RigFix | null;
  route?: Route;
  alongM: number;
  /** The simulated receiver's clock, and the real time at which its next fix is due. */
  clockMs: number;
  dueMs: number;
}

type Derived = 'phase' | 'undoable' | 'fix' | 'isFixStale' | 'practicePace';

/** Plain data. A field is replaced and never changed in place, so a comparison of references finds what is new. */
export interface CallState extends Omit<CallView, Derived>, Choices {
  /** Counts up, for ids. */
  serial: number;
  /** When the rig took the present call. */
  takenAtMs: number;
  onScene: boolean;
  /** Newest first. Dispatch goes on paging about a call after the crew has cleared it. */
  ended: { call: Call; at: string }[];
  undo: { what: NonNullable<CallView['undoable']>; call: Call; choices: Choices; onScene: boolean } | null;
  /** The waiting calls that the crew dismissed last, in case the touch was a stray. */
  dismissed: WaitingCall[];
  /** When the crew was last asked for a place. */
  placingAtMs: number;
  /** The plan that is awaited. Any other answer is out of date. */
  planning: { id: number; origin: Origin; isReroute: boolean } | null;
  /** Names what `likelyRoute` is, or will be, the way to. */
  likelyKey: string | null;
  track: Track;
  said: Said;
  /** Where the rig first stood in relation to the present route. */
  firstSeenAt: Point | null;
  newRouteSaidAtMs: number;
  steppedAtMs: number;
  receiver: Receiver;
  practice: Practice | null;
  savedAtMs: number;
}

export const IDLE: CallState = {
  ...IDLE_VIEW,
  serial: 0,
  takenAtMs: 0,
  onScene: false,
  ended: [],
  undo: null,
  dismissed: [],
  placingAtMs: 0,
  planning: null,
  likelyKey: null,
  track: newTrack(),
  said: NOTHING_SAID,
  firstSeenAt: null,
  newRouteSaidAtMs: -Infinity,
  steppedAtMs: 0,
  receiver: NO_FIX,
  practice: null,
  savedAtMs: 0,
};

export type CallEvent =
  | CrewAction
  /** At the start, or later if the file was locked. */
  | { type: 'restored'; saved: SavedCall }
  | { type: 'page'; incoming: IncomingPage }
  | { type: 'reopen'; call: Call }
  | { type: 'forget-ended' }
  | { type: 'fix'; fix: Fix }
  | { type: 'receiver'; state: ReceiverStatus['state'] | 'replaced' }
  /** Time has passed. This is how GPS is found to be lost. */
  | { type: 'tick' }
  | { type: 'planned'; id: number; outcome?: RouteOutcome; error?: string }
  | { type: 'likely-planned'; key: string; route?: Route }
  /** The map, its edits, or a setting that routes depend on. */
  | { type: 'map-changed'; before: MapIdentity };

export type Effect =
  | { type: 'plan'; id: number; trip: TripRequest }
  | { type: 'plan-likely'; key: string; trip: TripRequest }
  | { type: 'announce'; announcement: Announcement }
  | { type: 'raise' }
  | { type: 'remember'; call: Call }
  | { type: 'save'; saved: SavedCall };

/** The next state while it is being made: a copy, which the handlers of one event assign to. */
export interface Draft {
  readonly state: CallState;
  readonly world: World;
  readonly effects: Effect[];
}

export type Known = Pick<Draft, 'state' | 'world'>;

export const announce = ({ effects }: Draft, announcement: Announcement): void =>
  void effects.push({ type: 'announce', announcement });

export const change = ({ state }: Draft, fields: Partial<CallState>): void => void Object.assign(state, fields);

export const nowIso = ({ world }: Draft): string => new Date(world.nowMs).toISOString();

/** A clock that has been set back must not make anything look fresh. */
export const ageMs = ({ world }: Pick<Draft, 'world'>, at: string | number): number =>
  Math.abs(world.nowMs - new Date(at).getTime());

/** The serial starts again at each restart, when a laptop's clock may repeat itself too. */
export function newId({ state, world }: Draft): string {
  const { call, waiting, messages, ended } = state;
  const taken = [
    call,
    call?.correction,
    call?.declined,
    ...(call?.joined ?? []),
    ...waiting,
    ...messages,
    ...ended.map((each) => each.call),
  ];
  for (;;) {
    const id = `${world.nowMs.toString(36)}-${++state.serial}`;
    if (!taken.some((each) => each?.id === id)) return id;
  }
}

export function phaseOf({ call, onScene }: CallState): Phase {
  if (!call) return 'idle';
  if (call.purpose) return call.purpose === 'quarters' ? 'returning' : 'to-hospital';
  return onScene ? 'on-scene' : 'responding';
}
