import { z } from 'zod';
import type { Doubt } from './dispatch/doubt';
import { pointSchema, type LonLat, type Point } from './geometry';

export type Match = 'exact' | 'interpolated' | 'approximate';

export type SearchKind =
  | 'address'
  | 'intersection'
  | 'street'
  | 'coordinates'
  | 'station'
  | 'hospital'
  | 'place'
  | 'exit'
  | 'mile-marker'
  | 'page';

/** One end of a trip. A search result is one as it stands. */
export const waypointSchema = pointSchema.extend({
  label: z.string().max(500).optional(),
  /** The street of an address: the route arrives on it, or by its driveway, even if another is nearer. */
  street: z.string().max(500).optional(),
  /** The graph node of an intersection. It is only a hint, used if the node lies at this position. */
  node: z.number().int().nonnegative().optional(),
  /** Where to drive to, when that is not the place itself. */
  entrance: pointSchema.optional(),
});
export type Waypoint = z.infer<typeof waypointSchema>;

export interface SearchResult extends Waypoint {
  label: string;
  kind: SearchKind;
  match: Match;
  /** What tells it from its namesakes, or why it is not exact. */
  detail?: string;
  /** Why it is not exact. */
  doubts?: Doubt[];
  /** Its match if there were no doubts. */
  ownMatch?: Match;
  town?: string;
  postcode?: string;
  /** The apartment or lot that the text gave, and whether the map has a position for it. */
  unit?: string;
  isAtUnit?: boolean;
  /** The length of highway that the call is somewhere on, in the direction of travel. `entrance` is its start. */
  stretch?: LonLat[];
}

export interface SearchAnswer {
  /** Best first. */
  results: SearchResult[];
  /** The first results fit equally well, so the crew must choose. */
  ambiguous: boolean;
  /** How many they are, if so. */
  ties?: number;
}

export interface Place extends Point {
  kind: 'station' | 'hospital' | 'school' | 'place' | 'exit' | 'mile-marker';
  name: string;
  /** For an exit or a mile marker, its number. */
  ref?: string;
  /** The street of its address, or the road that an exit or a mile marker is on. */
  street?: string;
  address?: string;
  /** For a hospital, whether it has an emergency department, where the source says. */
  emergency?: boolean;
  /** For a station, where its apron meets the street, as the department has set it. */
  wayOut?: Point & {
    /** A responding rig may go against the street's one-way from there to the first junction. */
    againstOneWay?: boolean;
  };
}

export interface Hydrant extends Point {
  id: string;
  kind: 'hydrant' | 'suction-point' | 'tank' | 'pond';
  /** Of the other records of this hydrant, which were merged into it. */
  otherIds?: string[];
  flowGpm?: number;
  /** The source gives only a class or a band, so `flowGpm` is no measurement and only its class may be shown. */
  flowIsBand?: boolean;
  outOfService?: boolean;
  /** Why it is out of service and until when, where the department has said. */
  outage?: string;
}
