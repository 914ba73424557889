import { CHANGE_KINDS, type ChangeKind, type StreetChange } from '../../shared/coverage/report';
import { bboxOf, type LonLat } from '../../shared/geometry';
import { isPublicRoad } from '../../shared/road';
import { attributesOf, segmentCount, streetOf, type RoadGraph } from '../map/graph';
import type { Coverage } from './cover';
import { allPieces, pieceLengthM, pieceLine, piecesOn, tableOf, type Piece, type PieceTable } from './pieces';

const LEAST_LISTED_M = 5;

/** The stretches whose band or first-due station differs. Each one's `band` is its index into CHANGE_KINDS. */
export function changedPieces(graph: RoadGraph, before: Coverage, after: Coverage): PieceTable {
  const kindOf = (was?: Piece, is?: Piece): ChangeKind | undefined => {
    const [wasBand, isBand] = [was?.band ?? Infinity, is?.band ?? Infinity];
    if (wasBand !== isBand) return isBand > wasBand ? 'slower' : 'quicker';
    if (!was || !is || before.summary.stations[was.station].name === after.summary.stations[is.station].name) return;
    return 'reassigned';
  };
  return tableOf(segmentCount(graph), (segment) => {
    const sides = [before, after].map(({ pieces }) => piecesOn(pieces, segment));
    const cuts = sides.flatMap((pieces) => pieces.flatMap(({ from, to }) => [from, to])).sort((a, b) => a - b);
    return cuts.slice(1).flatMap((to, i) => {
      const from = cuts[i];
      if (to - from < 1e-6) return [];
      const [was, is] = sides.map((pieces) => pieces.find((piece) => piece.from <= from && to <= piece.to));
      const kind = kindOf(was, is);
      const piece = is ?? was;
      return kind && piece ? [{ ...piece, from, to, band: CHANGE_KINDS.indexOf(kind) }] : [];
    });
  });
}

/** Longest first. Unnamed driveways and the like are left out. */
export function changedStreets(graph: RoadGraph, changes: PieceTable): StreetChange[] {
  const streets = new Map<string, Omit<StreetChange, 'bbox'> & { points: LonLat[] }>();
  for (const piece of allPieces(changes)) {
    const name = streetOf(graph, piece.segment);
    if (!name && !isPublicRoad(attributesOf(graph, piece.segment))) continue;
    const key = `${piece.band} ${name}`;
    const kind = CHANGE_KINDS[piece.band];
    const change = streets.get(key) ?? { street: name || 'Unnamed roads', kind, lengthM: 0, points: [] };
    change.lengthM += pieceLengthM(graph, piece);
    change.points.push(...pieceLine(graph, piece));
    streets.set(key, change);
  }
  return [...streets.values()]
    .filter(({ lengthM }) => lengthM >= LEAST_LISTED_M)
    .map(({ points, ...change }) => ({ ...change, bbox: bboxOf(points) }))
    .sort((a, b) => b.lengthM - a.lengthM);
}
