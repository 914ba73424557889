import { TurnoutError } from '../../../shared/errors';
import { bearingDeg, compassName, lineLengthM, type LonLat } from '../../../shared/geometry';
import type { Field } from '../../../shared/importing/fields';
import type { CodeReport, LayerReport } from '../../../shared/importing/inspection';
import { shapeTypeOf, type Layer } from './layer';
import { addressOf, flowGpmOf, stationName } from './layers/points';
import { oneWayOf, travelOf } from './layers/road-attributes';
import { flat } from './layers/rows';
import { planOf, type Draft, type Plan } from './plan';
import { codeOf, rowReader, type Row } from './schema/columns';
import { guessFields } from './schema/guess-fields';
import { streetOf } from './schema/names';
import { settledChoice } from './settled-choice';

const EXAMPLES = 3;
const MAX_CODES = 40;
const MAX_SKETCH_SHAPES = { line: 20_000, area: 500, point: 3000, none: 1 };
const MAX_SKETCH_POINTS = { line: 6, area: 200, point: 1, none: 1 };

const thinned = <T>(items: T[], most: number): T[] => items.filter((_, i) => i % Math.ceil(items.length / most) === 0);

function sketchOf(layer: Layer): LonLat[][] {
  const type = shapeTypeOf(layer);
  const parts = thinned(layer.shapes, MAX_SKETCH_SHAPES[type]).flatMap((shape) => shape?.parts ?? []);
  return parts.map((part) =>
    [...thinned(part.slice(0, -1), MAX_SKETCH_POINTS[type]), part[part.length - 1]].map(([lon, lat]) => [
      +lon.toFixed(5),
      +lat.toFixed(5),
    ]),
  );
}

function exampleOf(row: Row, plan: Plan): string {
  if (plan.role === 'stations') return stationName(row);
  if (plan.role === 'districts') return row('name');
  if (plan.role === 'hydrants') {
    const flowGpm = flowGpmOf(row('flow'), plan);
    return row('id') && `${row('id')}${flowGpm ? ` (${flowGpm} gpm)` : ''}`;
  }
  if (plan.role !== 'addresses') return streetOf(row);
  const address = addressOf(row);
  return address ? `${address.number} ${address.street}${address.unit ? ` #${address.unit}` : ''}` : '';
}

/** The longest named line stands for its code, since it is the likeliest to be known. */
function codeReports<Meaning>(plan: Plan, field: Field, meanings: Map<string, Meaning>): CodeReport<Meaning>[] {
  if (meanings.size === 0) return [];
  const rowAt = rowReader(plan.layer, plan.fields);
  const found = new Map(
    [...meanings].map(([code, meaning]) => [code, { report: { code, meaning, rows: 0, example: '' }, lengthM: 0 }]),
  );
  plan.layer.shapes.forEach((shape, index) => {
    const row = rowAt(index);
    const entry = found.get(codeOf(row(field)));
    if (entry) entry.report.rows++;
    const line = shape?.parts[0].map(flat) ?? [];
    if (!entry || lineLengthM(line) <= entry.lengthM || !streetOf(row)) return;
    const oneWay = field === 'oneWay' ? oneWayOf(travelOf(row, plan), line) : undefined;
    const [from, to] = oneWay === 'backward' ? [line[line.length - 1], line[0]] : [line[0], line[line.length - 1]];
    entry.lengthM = lineLengthM(line);
    entry.report.example = streetOf(row) + (oneWay ? `, heading ${compassName(bearingDeg(from, to))}` : '');
  });
  return [...found.values()].slice(0, MAX_CODES).map(({ report }) => report);
}

/** A layer that cannot be read as it stands is still reported, so that it can be put right. */
export function reportOn(draft: Draft): { report: LayerReport; plan?: Plan } {
  const { layer, role, choice, columns, position } = draft;
  const report: LayerReport = {
    name: layer.name,
    label: layer.label,
    shape: shapeTypeOf(layer),
    rows: layer.shapes.length,
    plainTable: layer.plainTable ?? false,
    role,
    choice: { ...choice, layer: layer.name },
    columns: columns.map(({ name, values }) => ({
      name,
      samples: [...new Set(values)].slice(0, EXAMPLES).map((value) => value.slice(0, 40)),
    })),
    fields: position,
    examples: [],
    oneWayCodes: [],
    classCodes: [],
    warnings: [],
    sketch: [],
  };
  try {
    const plan = planOf(draft);
    const rowAt = rowReader(plan.layer, plan.fields);
    const examples = thinned([...layer.shapes.keys()], 12).map((row) => exampleOf(rowAt(row), plan));
    const read = {
      choice: settledChoice(plan),
      fields: plan.fields,
      examples: [...new Set(examples.filter(Boolean))].slice(0, EXAMPLES),
      oneWayCodes: codeReports(plan, 'oneWay', plan.oneWayCodes),
      classCodes: codeReports(plan, 'class', plan.classCodes),
      speedUnit: plan.fields.speed ? plan.speedUnit : undefined,
      warnings: plan.warnings,
      sketch: role === 'ignore' ? [] : sketchOf(plan.layer),
    };
    return { report: { ...report, ...read }, plan };
  } catch (error) {
    if (!(error instanceof TurnoutError)) throw error;
    const fields = { ...guessFields(columns, role), ...position };
    return { report: { ...report, fields, problem: error.message } };
  }
}
