export type Tags = Readonly<Record<string, string | undefined>>;
export type ElementKind = 'node' | 'way' | 'relation';

/** OSM stores a position in whole ten-millionths of a degree. */
export const UNITS_PER_DEGREE = 1e7;

export interface OsmWay {
  id: number;
  nodeIds: number[];
  tags: Tags;
}

export interface OsmMember {
  kind: ElementKind;
  id: number;
  role: string;
}

export interface OsmRelation {
  id: number;
  members: OsmMember[];
  tags: Tags;
}

/**
 * Takes the elements of a file. A kind with no handler is not decoded, and neither are the tags of an element that
 * `wantsNode` or `wantsWay` turns down, which is most of a state when one county is cut from it.
 */
export interface OsmSink {
  wantsNode?(id: number, lonE7: number, latE7: number): boolean;
  node?(id: number, lonE7: number, latE7: number, tags: Tags | undefined): void;
  wantsWay?(id: number, nodeIds: readonly number[]): boolean;
  way?(way: OsmWay): void;
  relation?(relation: OsmRelation): void;
}

/** A file that can be read more than once. */
export interface OsmSource {
  name: string;
  /** Known after a scan, if the file states it. */
  dataDate?: string;
  scan(sink: OsmSink, onFraction: (fraction: number) => void): Promise<void>;
}

export function isOnEarth(lonE7: number, latE7: number): boolean {
  return Math.abs(lonE7) <= 180 * UNITS_PER_DEGREE && Math.abs(latE7) <= 90 * UNITS_PER_DEGREE;
}
