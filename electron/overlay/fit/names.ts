import { streetKey } from '../../../shared/street-names';
import { labelOf, streetOf, type RoadGraph } from '../../map/graph';

export type Accept = (segment: number) => boolean;

/** Why an edit has no place on this map, as a sentence. */
export interface Misfit {
  problem: string;
}

export const isMisfit = (value: object): value is Misfit => 'problem' in value;

/** Whether a segment is one of these streets, under any of its names and spellings. With no list, all are. */
export function onStreets(graph: RoadGraph, streets: readonly string[] | undefined): Accept {
  if (!streets) return () => true;
  const wanted = new Set(streets.map(streetKey));
  const byLabel = new Map<number, boolean>();
  return (segment) => {
    let fits = byLabel.get(graph.segmentLabel[segment]);
    if (fits === undefined) {
      const { refs = [], aliases = [] } = labelOf(graph, segment);
      fits = [streetOf(graph, segment), ...refs, ...aliases].some((name) => wanted.has(streetKey(name)));
      byLabel.set(graph.segmentLabel[segment], fits);
    }
    return fits;
  };
}

export const streetsOf = (graph: RoadGraph, segments: readonly number[]): string[] => [
  ...new Set(segments.map((segment) => streetOf(graph, segment))),
];

/** For a message: "Main St", or "a road". */
export const roadWords = (streets: readonly string[] | undefined): string =>
  streets ? streets.filter(Boolean).join(' / ') || 'the unnamed road' : 'a road';

/** How far an edit may lie from its road. A name lets it look further; one drawn by hand is rougher still. */
export function reachOf(streets: readonly string[] | undefined): number {
  if (!streets) return 25;
  return streets.some(Boolean) ? 15 : 6;
}
