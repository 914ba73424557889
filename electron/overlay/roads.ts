import { bearingDeg, compassName, turnDeg, type LonLat } from '../../shared/geometry';
import { partsOf, ROAD_FACTS, type EditOf, type Entry } from '../../shared/overlay/edit';
import { isPublicRoad } from '../../shared/road';
import {
  alongLink,
  attributesOf,
  edgesFrom,
  isAgainstOneWay,
  NONE,
  reverseOf,
  segmentOf,
  type RoadGraph,
} from '../map/graph';
import type { RoadSpot } from '../map/nearby-roads';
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
  if (fork === undefined) return [linkThrough(graph, edgeMeant(graph, spot, edit))];
  // Where only a driveway turns off, the street is meant.
  const through = edgesFrom(graph, fork).find(
    (edge) => graph.edgeNext[reverseOf(edge)] !== NONE && isPublicRoad(attributesOf(graph, segmentOf(edge))),
  );
  if (through !== undefined)
    return [linkThrough(graph, edit.bearingDeg === undefined ? through : edgeMeant(graph, spot, edit))];
  return { problem: 'It is on a junction, so it could mean any of its roads. Move it along the one meant.' };
}

const fitRoadOnce = oncePerGraph(fitRoad);

/** The way that the edit states, or else the way that traffic already goes, or else the way that the road is drawn. */
function edgeMeant(graph: RoadGraph, spot: RoadSpot, { bearingDeg }: Anchor): number {
  const drawn = 2 * spot.segment;
  const runsBack =
    bearingDeg === undefined
      ? isAgainstOneWay(graph, drawn)
      : Math.abs(turnDeg(bearingDeg, bearingAt(graph, spot))) > 90;
  return runsBack ? reverseOf(drawn) : drawn;
}

/** A point has no direction of its own, so its `oneWay` goes by the map's line, which a new import may turn round. */
function guessedDirection({ geometry, bearingDeg: statedDeg, oneWay }: EditOf<'road'>, line: LonLat[]) {
  if (geometry.type !== 'Point' || statedDeg !== undefined || !oneWay || oneWay === 'no') return undefined;
  const [from, to] = oneWay === 'forward' ? [line[0], line[line.length - 1]] : [line[line.length - 1], line[0]];
  const heading = compassName(bearingDeg(from, to));
  return `A point has no direction, so its "oneWay" is a guess from the map's own line: heading ${heading}. To be sure, draw a line, or write "northbound" or the like.`;
}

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
    const lines = paths.map((path) => pathLine(before, path));
    findings.set(id, { problem: guessedDirection(edit, lines[0]), lines });
    return [{ facts: edit, pieces: paths.flat() }];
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
