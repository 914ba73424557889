import { isPublicRoad } from '../../shared/road';
import { crossingNodes } from '../map/controls';
import { attributesOf, edgesFrom, segmentOf, streetOf, type RoadGraph } from '../map/graph';

/** The named public streets at a node's crossing, its own first. */
export function streetsMeetingAt(graph: RoadGraph, node: number): string[] {
  const streets = crossingNodes(graph, node)
    .flatMap((member) => [...edgesFrom(graph, member)].map(segmentOf))
    .filter((segment) => isPublicRoad(attributesOf(graph, segment)))
    .map((segment) => streetOf(graph, segment));
  return [...new Set(streets)].filter(Boolean);
}
