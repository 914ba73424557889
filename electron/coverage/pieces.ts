import type { LonLat } from '../../shared/geometry';
import { edgeLine, type RoadGraph } from '../map/graph';
import { timeOn, type Span } from './spans';

/** A stretch of one segment with one first-due station and one band. The band after the last holds all later times. */
export interface Piece {
  segment: number;
  from: number;
  to: number;
  station: number;
  band: number;
  soonestS: number;
  latestS: number;
}

/** Pieces as plain numbers, which cross from a worker at no cost. Segment s has rows first[s] up to first[s + 1]. */
export interface PieceTable {
  first: Uint32Array;
  cells: Float64Array;
}
const COLUMNS = 6;

export function tableOf(segmentCount: number, piecesOf: (segment: number) => Piece[]): PieceTable {
  const first = new Uint32Array(segmentCount + 1);
  let cells = new Float64Array(2 * segmentCount * COLUMNS);
  let filled = 0;
  for (let segment = 0; segment < segmentCount; segment++) {
    for (const piece of piecesOf(segment)) {
      if (filled === cells.length) {
        const full = cells;
        (cells = new Float64Array(2 * filled)).set(full);
      }
      cells[filled++] = piece.from;
      cells[filled++] = piece.to;
      cells[filled++] = piece.station;
      cells[filled++] = piece.band;
      cells[filled++] = piece.soonestS;
      cells[filled++] = piece.latestS;
    }
    first[segment + 1] = filled / COLUMNS;
  }
  // A view would take the spare room with it from the worker.
  return { first, cells: cells.slice(0, filled) };
}

export function piecesOn({ first, cells }: PieceTable, segment: number): Piece[] {
  const pieces: Piece[] = [];
  for (let i = first[segment] * COLUMNS; i < first[segment + 1] * COLUMNS; i += COLUMNS) {
    pieces.push({
      segment,
      from: cells[i],
      to: cells[i + 1],
      station: cells[i + 2],
      band: cells[i + 3],
      soonestS: cells[i + 4],
      latestS: cells[i + 5],
    });
  }
  return pieces;
}

export function* allPieces(table: PieceTable): Generator<Piece> {
  for (let segment = 0; segment < table.first.length - 1; segment++) yield* piecesOn(table, segment);
}

export const pieceLengthM = (graph: RoadGraph, { segment, from, to }: Piece): number =>
  graph.segmentLengthM[segment] * (to - from);

export const pieceLine = (graph: RoadGraph, { segment, from, to }: Piece): LonLat[] =>
  edgeLine(graph, 2 * segment, from, to);

export function bandOf(minutes: readonly number[], timeS: number): number {
  let band = 0;
  while (band < minutes.length && timeS > minutes[band] * 60) band++;
  return band;
}

/** Cuts a segment's spans where a band ends. */
export function cutIntoBands(segment: number, spans: readonly Span[], minutes: readonly number[]): Piece[] {
  const pieces: Piece[] = [];
  for (const span of spans) {
    for (let from = span.from, to = span.to; from < span.to; from = to, to = span.to) {
      for (const limit of minutes) {
        const cut = (limit * 60 - span.baseS) / span.slopeS;
        if (cut > from && cut < to) to = cut;
      }
      const band = bandOf(minutes, timeOn(span, (from + to) / 2));
      const soonestS = timeOn(span, span.slopeS > 0 ? from : to);
      const latestS = timeOn(span, span.slopeS > 0 ? to : from);
      const last = pieces.at(-1);
      if (last?.band === band && last.station === span.station && last.to === from) {
        last.to = to;
        last.soonestS = Math.min(last.soonestS, soonestS);
        last.latestS = Math.max(last.latestS, latestS);
      } else pieces.push({ segment, from, to, station: span.station, band, soonestS, latestS });
    }
  }
  return pieces;
}
