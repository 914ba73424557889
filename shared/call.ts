import { z } from 'zod';
import { doubtSchema } from './dispatch/doubt';
import { noteSchema, PAGE_KINDS, pageSchema } from './dispatch/page';
import { distanceM, pointSchema, toLonLat } from './geometry';
import { waypointSchema, type SearchResult, type Waypoint } from './place';

/** A search result, or a bare point such as a touch on the map. */
export const destinationSchema = z.custom<Waypoint & Partial<SearchResult>>(
  (value) => waypointSchema.safeParse(value).success,
);
export type Destination = z.infer<typeof destinationSchema>;

/** One page of an incident. */
const logEntrySchema = z.object({
  at: z.iso.datetime(),
  kind: z.enum([...PAGE_KINDS, 'correction']),
  /** What it adds to the card. */
  lines: z.array(z.string()),
  /** The whole page. */
  text: z.string(),
  where: z.string().optional(),
  incident: z.string().optional(),
  /** All of its lines, by which the next page's news is told from a repeat. */
  narrative: z.array(noteSchema).optional(),
  /** Of the call that it came for, if the crew has joined that to this one. */
  joinedId: z.string().optional(),
});
export type LogEntry = z.infer<typeof logEntrySchema>;

/** The likeliest place first. With none, the map lacks the place. */
const choices = { places: z.array(destinationSchema), doubts: z.array(doubtSchema) };

/** Why a call waits. `not-a-call`: the page reads as a cancellation or the like, but of no call that is known. */
const reason = z.enum(['new', 'moved', 'set-aside', 'already-ended', 'never-ended', 'other-map', 'not-a-call']);

/** A call that the crew said was the same as another. Its pages are in that one's log, led by its `headline`. */
const joinedSchema = z.object({
  id: z.string(),
  startedAt: z.iso.datetime(),
  page: pageSchema.optional(),
  headline: z.string(),
  reason,
  ...choices,
});

/** What dispatch has said of one incident, whether the rig is on it, has left it, or has yet to answer. */
const incidentSchema = z.object({
  id: z.string(),
  /** When it was dispatched or typed. */
  startedAt: z.iso.datetime(),
  /** The latest word on each field. The notes of every page are in the log. */
  page: pageSchema.optional(),
  /** Oldest first. */
  log: z.array(logEntrySchema),
  /** Dispatch has cancelled or closed it. `seen` means that the crew knows, and goes on. */
  standDown: z.object({ kind: z.enum(['cancel', 'close']), at: z.iso.datetime(), seen: z.boolean() }).optional(),
  joined: z.array(joinedSchema).optional(),
});
export type Incident = z.infer<typeof incidentSchema>;

const correctionSchema = z.object({ id: z.string(), page: pageSchema, ...choices });

/** Where the rig is going, and why. */
export const callSchema = incidentSchema.extend({
  destination: destinationSchema,
  /** The words as typed or dispatched. They stay on screen beside what they matched. */
  asTyped: z.string().optional(),
  /** What in the page spoke against this place. It stays on screen after the crew has chosen. */
  doubts: z.array(doubtSchema).optional(),
  /** Set on a trip away from a scene. */
  purpose: z.enum(['hospital', 'quarters']).optional(),
  /** Another address that dispatch has given, until the crew answers. */
  correction: correctionSchema.optional(),
  /** Of the two addresses, the one that the crew did not take. It stays one touch away. */
  declined: correctionSchema.optional(),
});
export type Call = z.infer<typeof callSchema>;

/** A call that needs the crew's word. */
export const waitingCallSchema = incidentSchema.extend({
  ...choices,
  reason,
  /** The crew has put it off, so it is listed and not asked. */
  deferred: z.boolean(),
});
export type WaitingCall = z.infer<typeof waitingCallSchema>;

/** A page that starts nothing, and belongs to no call that the rig has or that waits. */
export const messageSchema = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  kind: z.enum(['cancel', 'close', 'notice', 'unreadable']),
  /** `unknown`: nothing in it tells it from the rig's own call. */
  about: z.enum(['ended-call', 'other-call', 'unknown']),
  text: z.string(),
});
export type Message = z.infer<typeof messageSchema>;

export const MAX_BLOCKED_SPOTS = 50;

/** A place that the crew found blocked, with the road's direction and name there. */
export const blockedSpotSchema = pointSchema.extend({ headingDeg: z.number(), street: z.string().max(500) });
export type BlockedSpot = z.infer<typeof blockedSpotSchema>;

const SAME_PLACE_M = 25;

export const isSamePlace = (a: Waypoint, b: Waypoint): boolean =>
  a.label === b.label && distanceM(toLonLat(a), toLonLat(b)) < SAME_PLACE_M;

/** Two reports of one fire or one crash come from no further apart than this. */
const SAME_SCENE_M = 800;

export const mayBeSameCall = ({ destination }: Call, { places, page }: WaitingCall): boolean =>
  places.length === 0
    ? page?.where === undefined || destination.match === 'approximate'
    : places.some((place) => distanceM(toLonLat(place), toLonLat(destination)) < SAME_SCENE_M);
