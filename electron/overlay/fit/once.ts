import type { Edit } from '../../../shared/overlay/edit';
import type { RoadGraph } from '../../map/graph';

/** Fits each edit once for each graph, so that one new edit does not cost the work of all the others again. */
export function oncePerGraph<Own extends Edit, Fit>(fit: (graph: RoadGraph, edit: Own) => Fit) {
  const byGraph = new WeakMap<RoadGraph, WeakMap<Own, Fit>>();
  return (graph: RoadGraph, edit: Own): Fit => {
    const byEdit = byGraph.get(graph) ?? new WeakMap<Own, Fit>();
    const found = byEdit.get(edit) ?? fit(graph, edit);
    byGraph.set(graph, byEdit.set(edit, found));
    return found;
  };
}
