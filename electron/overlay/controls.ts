import type { Entry } from '../../shared/overlay/edit';
import { CONTROLS } from '../../shared/road';
import { setCrossingControl } from '../map/controls';
import type { RoadGraph } from '../map/graph';
import type { Findings } from './findings';
import { isMisfit } from './fit/names';
import { fitJunction } from './fit/points';

const fitted = new WeakMap<object, WeakMap<RoadGraph, ReturnType<typeof fitJunction>>>();

export function setControls(before: RoadGraph, entries: Entry<'control'>[], findings: Findings): RoadGraph {
  let graph = before;
  for (const { id, edit } of entries) {
    const junction = fitted.get(edit)?.get(before) ?? fitJunction(before, edit.geometry.coordinates, edit.streets);
    fitted.set(edit, new WeakMap([[before, junction]]));
    if (isMisfit(junction)) findings.set(id, junction);
    else if (!edit.control) findings.set(id, { problem: `It has no "control": ${CONTROLS.join(', ')}.` });
    else {
      if (graph === before) {
        const [nodeControl, nodeControlOrigin] = [before.nodeControl.slice(), before.nodeControlOrigin.slice()];
        graph = { ...before, nodeControl, nodeControlOrigin, edgeControl: before.edgeControl.slice() };
      }
      setCrossingControl(graph, junction.node, CONTROLS.indexOf(edit.control), 'overlay');
      findings.set(id, { subject: graph.nodeCrossing[junction.node] });
    }
  }
  return graph;
}
