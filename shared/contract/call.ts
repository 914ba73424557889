import { z } from 'zod';
import { blockedSpotSchema, destinationSchema, type Call } from '../call';
import type { Announcement, CallView } from '../call-view';
import { waypointSchema } from '../place';
import type { Route } from '../route';
import { profileSchema } from '../weights';
import { request } from './define';
import type { TripRequest } from './routes';

export interface RecentCall {
  /** An ISO time. */
  at: string;
  call: Call;
}

const routeOutline = z.object({
  profile: profileSchema,
  steps: z.array(z.object({ instruction: z.string() })).min(2),
  geometry: z.object({ coordinates: z.array(z.tuple([z.number(), z.number()])).min(1) }),
});

const action = <Type extends string, Fields extends z.ZodRawShape = Record<never, never>>(
  type: Type,
  fields = {} as Fields,
) => z.object({ type: z.literal(type), ...fields });

/** Of a waiting call, a correction or a message. An answer names what was on screen, since that can change. */
const id = z.string();

/** All that the crew can do to the call. */
export const crewActionSchema = z.discriminatedUnion('type', [
  action('go', { destination: destinationSchema, asTyped: z.string().optional() }),
  action('end'),
  action('to-quarters'),
  action('to-hospital', { hospital: destinationSchema }),
  action('undo'),
  action('stay'),

  action('accept', { id, place: destinationSchema }),
  action('defer', { id }),
  action('ask-again', { id }),
  action('dismiss', { id }),
  action('dismiss-all', { ids: z.array(id) }),
  action('undismiss'),
  action('join', { id }),
  action('unjoin', { id }),
  /** The next place that is typed or touched is this question's. With null, it is a call of its own. */
  action('place', { id: id.nullable() }),
  action('keep-going'),

  action('set-start', { start: waypointSchema.nullable(), headingDeg: z.number().min(0).max(360).optional() }),
  action('set-responding', { responding: z.boolean() }),
  action('set-profile', { profile: profileSchema }),
  action('take-route', { route: z.custom<Route>((value) => routeOutline.safeParse(value).success) }),
  action('take-nearest'),
  /** With no spot, the road ahead. */
  action('blocked', { spot: blockedSpotSchema.optional() }),
  action('unblock'),
  /** At the next grade crossing. */
  action('train', { isThere: z.boolean() }),

  action('step', { by: z.literal([1, -1]) }),
  action('repeat'),
  /** Null ends the drive. */
  action('practice', { pace: z.number().min(1).max(10).nullable() }),
]);
export type CrewAction = z.infer<typeof crewActionSchema>;

export const callRequests = {
  /** For a window that has just opened, with any page that was announced a moment before, and word of a damaged file. */
  'call.state': request(z.undefined()).returns<{
    revision: number;
    view: CallView;
    missed?: Announcement;
    damage?: string;
  }>(),
  /** Gives the revision that has the result. */
  'call.act': request(crewActionSchema).returns<number>(),
  /** The trip as it would be planned now, to compare routes for. */
  'call.trip': request(z.undefined()).returns<TripRequest | null>(),
  /** On the open map, newest first. */
  'calls.list': request(z.undefined()).returns<RecentCall[]>(),
  'calls.reopen': request(z.object({ id })).returns(),
  'calls.forget': request(z.undefined()).returns(),
};

export interface CallEvents {
  /** Revisions count up by one, so a window can tell that it has missed one. */
  'call.changed': { revision: number; change: Partial<CallView> };
  'call.announce': Announcement;
  /** The crew must see the cab screen. */
  'call.raise': null;
  'calls.changed': RecentCall[];
  'run.changed': { active: boolean };
}
