import { bboxContains, bboxOf, type Bbox, type LonLat, type Point } from '../../../../shared/geometry';
import type { MapMeta } from '../../../../shared/map-info';
import { countSkipped } from '../../facts';
import type { Position, Shape } from '../layer';
import type { Plan } from '../plan';
import { rowReader, type Row } from '../schema/columns';
import { absence } from '../schema/status';

export interface Reading {
  meta: MapMeta;
  bbox?: Bbox;
}

export const flat = ([lon, lat]: Position): LonLat => [lon, lat];
export const boxOf = ({ parts }: Shape): Bbox => bboxOf(parts.flat().map(flat));
export const boxesMeet = (a: Bbox, b: Bbox): boolean => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

/** The rows that are on the ground today and inside the box. The rest are counted under `noun`. */
export function* liveRows({ layer, fields }: Plan, noun: string, { meta, bbox }: Reading): Generator<[Row, Shape]> {
  const [rowAt, now] = [rowReader(layer, fields), Date.now()];
  for (const [index, shape] of layer.shapes.entries()) {
    if (shape && bbox && !boxesMeet(bbox, boxOf(shape))) continue;
    const row = rowAt(index);
    const absent = absence(row, now);
    if (absent) countSkipped(meta, `${absent} ${noun}`);
    else if (!shape) countSkipped(meta, `${noun} with no position`);
    else yield [row, shape];
  }
}

function pointsOf(shape: Shape): LonLat[] {
  if (shape.type === 'point') return shape.parts.map(([point]) => flat(point));
  const [west, south, east, north] = boxOf(shape);
  return [[(west + east) / 2, (south + north) / 2]];
}

export function* livePoints(plan: Plan, noun: string, reading: Reading): Generator<[Row, Point]> {
  for (const [row, shape] of liveRows(plan, noun, reading)) {
    for (const [lon, lat] of pointsOf(shape)) {
      if (!reading.bbox || bboxContains(reading.bbox, [lon, lat])) yield [row, { lon, lat }];
    }
  }
}
