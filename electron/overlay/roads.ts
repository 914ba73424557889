import { turnDeg } from '../../shared/geometry';
import { partsOf, ROAD_FACTS, type EditOf, type Entry } from '../../shared/overlay/edit';
import { isPublicRoad } from '../../shared/road';
import { alongLink, attributesOf, edgesFrom, NONE, reverseOf, segmentOf, type RoadGraph } from '../map/graph';
import { RecordTable } from '../map/record-table';
import type { Findings } from './findings';
import { fitLine } from './fit/lines';
import { isMisfit, type Misfit } from './fit/names';
import { oncePerGraph } from './fit/once';
import { bearingAt, fitSpot, forkAt, type Anchor } from './fit/points';
import { pathLine, pieceOf, type Piece } from './fit/walk';
import { GraphSurgery } from './graph-surgery';
import { withFacts } from './road-facts';

const ON_JUNCTION_M = 0.5;

/** The whole link, in the direction of this edge. */
function linkThrough(graph: RoadGraph, edge: number): Piece[] {
  const edgesOn = (first: number) => [...alongLink(graph, first, Infinity)].map(([each]) => each);
  const behind = edgesOn(reverseOf(edge)).map(reverseOf).reverse();
  return [...new Set([...behind, ...edgesOn(edge)])].map(pieceOf);
}

export const levelFor = (edit: EditOf<'road' | 'closure'>) =>
  edit.kind === 'road' && edit.maxHeightFt ? 'lower' : 'upper';

export function fitLines(graph: RoadGraph, edit: EditOf<'road' | 'closure'>): Piece[][] | Misfit {
  const paths = partsOf(edit.geometry).map((line) => fitLine(graph, line, edit));
  return paths.find(isMisfit) ?? paths.filter((path): path is Piece[] => !isMisfit(path));
}

function fitRoad(graph: RoadGraph, edit: EditOf<'road'>): Piece[][] | Misfit {
  if (ROAD_FACTS.every((name) => edit[name] === undefined))
    return { problem: `It sets none of ${ROAD_FACTS.join(', ')}.` };
  if (edit.geometry.type !== 'Point') return fitLines(graph, edit);
  const spot = fitSpot(graph, edit.geometry.coordinates, edit, levelFor(edit));
  if (isMisfit(spot)) return spot;
  const fork = edit.streets ? undefined : forkAt(graph, spot, ON_JUNCTION_M);
  if (fork === undefined)
    return [linkThrough(graph, 2 * spot.segment + (runsBack(edit, bearingAt(graph, spot)) ? 1 : 0))];
  // Where only a driveway turns off, the street is meant.
  const through = edgesFrom(graph, fork).find(
    (edge) => graph.edgeNext[reverseOf(edge)] !== NONE && isPublicRoad(attributesOf(graph, segmentOf(edge))),
  );
  if (through !== undefined) return [linkThrough(graph, through)];
  return { problem: 'It is on a junction, so it could mean any of its roads. Move it along the one meant.' };
}

const fitRoadOnce = oncePerGraph(fitRoad);

const runsBack = ({ bearingDeg }: Anchor, roadDeg: number) =>
  bearingDeg !== undefined && Math.abs(turnDeg(bearingDeg, roadDeg)) > 90;

export interface EditedRoads {
  graph: RoadGraph;
  /** The same segments with the source's attributes, by which edits know their roads. */
  ground: RoadGraph;
}

/** Sets lanes, speeds and limits, cutting a segment where an edit covers only part of it. */
export function editRoads(before: RoadGraph, entries: Entry<'road'>[], findings: Findings): EditedRoads {
  const fitted = entries.flatMap(({ id, edit }) => {
    const paths = fitRoadOnce(before, edit);
    if (isMisfit(paths)) {
      findings.set(id, paths);
      return [];
    }
    const lacksDirection =
      edit.geometry.type === 'Point' &&
      edit.bearingDeg === undefined &&
      edit.oneWay !== undefined &&
      edit.oneWay !== 'no';
    const problem = lacksDirection
      ? 'Its "oneWay" is not in use, since a point has no direction. Draw a line.'
      : undefined;
    findings.set(id, { problem, lines: paths.map((path) => pathLine(before, path)) });
    return [{ facts: lacksDirection ? { ...edit, oneWay: undefined } : edit, pieces: paths.flat() }];
  });
  if (fitted.length === 0) return { graph: before, ground: before };

  const surgery = new GraphSurgery(before);
  const cut = fitted.flatMap(({ facts, pieces }) =>
    pieces.map(({ segment, from, to }) => {
      const [low, high] = [from, to].sort((a, b) => a - b).map((end) => surgery.nodeAt(segment, end).fraction);

      return { facts, segment, sameWay: from < to, low, high };
    }),
  );
  const ground = surgery.finish();
  const records = new RecordTable(ground.attributes);
  const segmentAttributes = ground.segmentAttributes.slice();
  for (const { facts, segment: old, sameWay, low, high } of cut) {
    for (const { segment } of surgery.partsOf(old).filter(({ from, to }) => from >= low && to <= high)) {
      segmentAttributes[segment] = records.idOf(withFacts(records.items[segmentAttributes[segment]], facts, sameWay));
    }
  }
  return { graph: { ...ground, segmentAttributes, attributes: records.items }, ground };
}
