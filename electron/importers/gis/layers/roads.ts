import { lineLengthM, type LonLat } from '../../../../shared/geometry';
import type { RoadLabel } from '../../../../shared/road';
import { streetKey } from '../../../../shared/street-names';
import { cellNumber } from '../../../files/table';
import { countSkipped, type AddressRangeFact } from '../../facts';
import type { Plan } from '../plan';
import { rowReader, type Row } from '../schema/columns';
import { legacyNameOf, streetOf } from '../schema/names';
import { absence } from '../schema/status';
import type { Centerline } from '../topology/centerline';
import { rangesOf } from './ranges';
import { attributesOf } from './road-attributes';
import { flat, liveRows, type Reading } from './rows';

/** Other names, by the id of the road. */
function readAliases(plans: Plan[]): Map<string, string[]> {
  const aliases = new Map<string, string[]>();
  for (const { layer, fields } of plans) {
    const rowAt = rowReader(layer, fields);
    for (const row of layer.shapes.map((_, index) => rowAt(index))) {
      if (row('id') && !absence(row, Date.now()))
        aliases.set(row('id'), [...(aliases.get(row('id')) ?? []), streetOf(row)]);
    }
  }
  return aliases;
}

function addAliases(label: RoadLabel, names: string[]): void {
  for (const name of names.filter(Boolean)) {
    const known = [label.name, ...(label.aliases ?? [])];
    if (!label.name) label.name = name;
    else if (!known.some((other) => other === name || streetKey(other) === streetKey(name)))
      label.aliases = [...known.slice(1), name];
  }
}

function levelsOf(
  row: Row,
  { fields }: Plan,
  [first, last]: [boolean, boolean],
): Pick<Centerline, 'endLevels' | 'level'> {
  if (!fields.fromLevel || !fields.toLevel) return fields.level ? { level: cellNumber(row('level')) ?? 0 } : {};
  const [from, to] = [cellNumber(row('fromLevel')), cellNumber(row('toLevel'))];
  const between = from === to ? from : undefined;
  return { endLevels: [first ? from : between, last ? to : between] };
}

/** The same for a line and its reverse. `turned` says which of the two this is. */
function courseOf(line: LonLat[]): { key: string; turned: boolean } {
  const text = ([lon, lat]: LonLat) => `${Math.round(lon * 1e6)},${Math.round(lat * 1e6)}`;
  const [forward, backward] = [line, [...line].reverse()].map((points) =>
    [0, points.length >> 1, points.length - 1].map((i) => text(points[i])).join(' '),
  );
  const turned = backward < forward;
  return { key: `${line.length} ${turned ? backward : forward}`, turned };
}

export function readRoads(plans: Plan[], aliasPlans: Plan[], reading: Reading) {
  const aliases = readAliases(aliasPlans);
  const lines = new Map<string, Centerline>();
  const ranges = new Map<string, AddressRangeFact>();
  for (const plan of plans) {
    for (const [row, shape] of liveRows(plan, 'roads', reading)) {
      const label: RoadLabel = { name: streetOf(row) };
      addAliases(label, [legacyNameOf(row), row('alias'), ...(aliases.get(row('id')) ?? [])]);
      const parts = shape.parts
        .map((points) => ({ points, line: points.map(flat) }))
        .filter(({ line }) => lineLengthM(line) > 0);
      if (parts.length === 0) countSkipped(reading.meta, 'roads with no length');
      for (const [i, { points, line }] of parts.entries()) {
        const attributes = attributesOf(row, label.name, line, plan);
        if (!attributes) {
          countSkipped(reading.meta, 'lines that cannot be driven, such as paths');
          break;
        }
        const levels = levelsOf(row, plan, [i === 0, i === parts.length - 1]);
        const { key, turned } = courseOf(line);
        const direction = attributes.oneWay && (attributes.oneWay === 'forward') !== turned;
        const identity = [key, direction, levels.level, levels.endLevels && [...levels.endLevels].sort()].join();
        const twin = lines.get(identity);
        if (!twin) lines.set(identity, { points, attributes, label, ...levels });
        else {
          // TIGER repeats a line for each of its names and ranges.
          addAliases(twin.label, [label.name]);
          countSkipped(reading.meta, 'repeated roads');
        }
      }
      if (!label.name || parts.length === 0) continue;
      for (const range of rangesOf(
        row,
        label.name,
        parts.map(({ line }) => line),
        plan,
      )) {
        ranges.set([range.street, range.from, range.to, range.side, courseOf(range.line).key].join(), range);
      }
    }
  }
  return { lines: [...lines.values()], ranges: [...ranges.values()] };
}
