import { CONTROLS, ORIGINS, type Origin } from '../../shared/road';
import { edgesFrom, reverseOf, segmentOf, type RoadGraph } from './graph';

export const NO_CONTROL = CONTROLS.indexOf('none');
export const STOP = CONTROLS.indexOf('stop');
export const SIGNAL = CONTROLS.indexOf('signal');
export const PREEMPTION_SIGNAL = CONTROLS.indexOf('preemptionSignal');

export const isSignal = (control: number): boolean => control >= SIGNAL;

/** Every node of this node's crossing, itself first. */
export function crossingNodes(graph: RoadGraph, node: number): number[] {
  const nodes = new Set([node]);
  for (const member of nodes) {
    for (const edge of edgesFrom(graph, member)) {
      if (graph.segmentInCrossing[segmentOf(edge)]) nodes.add(graph.edgeHead[edge]);
    }
  }
  return [...nodes];
}

/** Gives a whole crossing one control, met once on each way in. It writes to the graph's arrays. */
export function setCrossingControl(graph: RoadGraph, node: number, control: number, origin: Origin): void {
  for (const member of crossingNodes(graph, node)) {
    graph.nodeControl[member] = control;
    graph.nodeControlOrigin[member] = ORIGINS.indexOf(origin);
    for (const edge of edgesFrom(graph, member)) {
      graph.edgeControl[reverseOf(edge)] = graph.segmentInCrossing[segmentOf(edge)] ? NO_CONTROL : control;
    }
  }
}
