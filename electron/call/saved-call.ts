import { z } from 'zod';
import {
  blockedSpotSchema,
  callSchema,
  MAX_BLOCKED_SPOTS,
  messageSchema,
  waitingCallSchema,
  type Call,
} from '../../shared/call';
import { bboxContains, pointSchema, toLonLat, type Point } from '../../shared/geometry';
import type { MapInfo } from '../../shared/map-info';
import { waypointSchema } from '../../shared/place';
import { validate } from '../../shared/validate';
import { profileSchema } from '../../shared/weights';
import { firstEntry } from './incident-log';

const headingDeg = z.number().min(0).max(360).optional();

const mapSchema = z.object({
  name: z.string(),
  importedAt: z.string(),
  positions: z.string(),
  sample: z.boolean().optional(),
});
export type MapIdentity = z.infer<typeof mapSchema>;

/** What the crew has chosen about the trip. All else is planned afresh. */
const choicesSchema = z.object({
  start: waypointSchema.nullable().default(null),
  headingDeg,
  /** The scene that the rig is leaving: the start, unless GPS or the crew knows better. */
  setOffFrom: waypointSchema.optional(),
  responding: z.boolean().default(true),
  profile: profileSchema.nullable().default(null),
  toNearest: z.boolean().default(false),
  blocked: z.array(blockedSpotSchema).max(MAX_BLOCKED_SPOTS).default([]),
  train: pointSchema.nullable().default(null),
});
export type Choices = z.infer<typeof choicesSchema>;

export function choicesOf({ start, headingDeg, setOffFrom, responding, profile, toNearest, blocked, train }: Choices) {
  return { start, headingDeg, setOffFrom, responding, profile, toNearest, blocked, train };
}

const runSchema = choicesSchema.extend({
  call: callSchema,
  /** When the rig took the call. */
  startedAt: z.iso.datetime(),
  onScene: z.boolean().default(false),
  /** Where the rig last was, and when by this computer's clock. */
  rig: pointSchema.extend({ headingDeg, at: z.iso.datetime() }).optional(),
});

const savedCallSchema = z.object({
  /** The map that its places are on. */
  map: mapSchema,
  run: runSchema.nullable(),
  waiting: z.array(waitingCallSchema),
  messages: z.array(messageSchema),
  ended: z.array(z.object({ call: callSchema, at: z.iso.datetime() })),
});
/** All that it takes to come back to the calls: the content of active-call.json. */
export type SavedCall = z.infer<typeof savedCallSchema>;

export const version1CallSchema = callSchema.pick({ destination: true, asTyped: true, page: true });

/** Version 1 told these trips by their destination's detail. */
const VERSION_1_PURPOSES: Record<string, Call['purpose']> = {
  'Back to quarters': 'quarters',
  'Nearest hospital on this map, by route time': 'hospital',
};

export function callFromVersion1(call: z.infer<typeof version1CallSchema>, startedAt: string): Call {
  const purpose = VERSION_1_PURPOSES[call.destination.detail ?? ''];
  const id = `${startedAt} ${call.destination.lat} ${call.destination.lon}`;
  return { ...call, id, startedAt, purpose, log: call.page ? [firstEntry({ page: call.page }, startedAt)] : [] };
}

const version1Schema = z.object({
  run: runSchema.extend({ call: version1CallSchema, map: mapSchema, practice: z.boolean().default(false) }).nullable(),
});

/** Null if it holds nothing to come back to. */
export function parseSavedCall(stored: { version: number }, fileName: string): SavedCall | null {
  if (stored.version !== 1) return validate(savedCallSchema, stored, fileName);
  const { run: old } = validate(version1Schema, stored, fileName);
  // A practice drive would pass for a real call.
  if (!old || old.practice) return null;
  const { map, startedAt, rig } = old;
  const run = { ...choicesOf(old), startedAt, rig, onScene: false, call: callFromVersion1(old.call, startedAt) };
  return { map, run, waiting: [], messages: [], ended: [] };
}

/** A position means the same place on another map only if both are surveyed. */
export function carriesOver(point: Point, from: MapIdentity, to: MapIdentity & Pick<MapInfo, 'bbox'>): boolean {
  // The sample is imported afresh at every start.
  if (from.sample && to.sample) return true;
  if (from.importedAt === to.importedAt && from.name === to.name) return true;
  return from.positions === 'surveyed' && to.positions === 'surveyed' && bboxContains(to.bbox, toLonLat(point));
}
