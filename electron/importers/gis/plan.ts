import { bboxContains } from '../../../shared/geometry';
import type { ClassMeaning, LayerChoice, SpeedUnit, Travel } from '../../../shared/importing/choices';
import { FIELD_LABELS, FIELDS, ROLE_SHAPES, type LayerRole, type Mapping } from '../../../shared/importing/fields';
import { headerKey } from '../../files/table';
import { US_BOXES } from '../osm/region';
import type { Region } from '../osm/tags/values';
import { positionColumns, withPositions } from './formats/spreadsheet';
import { refusal, shapeTypeOf, type Layer } from './layer';
import { placeLayer } from './place-layer';
import { codeCounts, codeOf, columnsOf, type Column } from './schema/columns';
import { guessFields } from './schema/guess-fields';
import { guessRole } from './schema/guess-role';
import { readOneWayCodes } from './schema/one-way';
import { readClassCodes } from './schema/road-class';
import { statusOf } from './schema/status';

/** A layer with its role settled. */
export interface Draft {
  layer: Layer;
  columns: Column[];
  role: LayerRole;
  choice: LayerChoice;
  /** A spreadsheet's position columns. */
  position: Mapping;
}

/** A layer in degrees, and how to read it. */
export interface Plan extends Draft {
  fields: Mapping;
  oneWayCodes: Map<string, Travel>;
  classCodes: Map<string, ClassMeaning>;
  speedUnit: SpeedUnit;
  region: Region;
  /** What was guessed, or is missing. */
  warnings: string[];
}

const TRAVEL_WORDS: Partial<Record<Travel, string>> = {
  both: 'two-way',
  forward: 'one-way as the line is drawn',
  backward: 'one-way against it',
};
const SHAPE_WORDS = { point: 'points', line: 'lines', area: 'areas', none: 'no positions' };
const MAX_US_MPH = 85;

export function listed(items: string[]): string {
  return items.slice(0, 6).join(', ') + (items.length > 6 ? ` and ${items.length - 6} more` : '');
}
const quoted = (codes: string[]) => listed(codes.map((code) => `"${code.slice(0, 40)}"`));

function withChosen(guessed: Mapping, { fields = {} }: LayerChoice, layer: Layer): Mapping {
  const mapping: Mapping = {};
  for (const field of FIELDS) {
    const wanted = fields[field] === undefined ? guessed[field] : fields[field];
    if (!wanted) continue;
    const same = (other: string) => headerKey(other) === headerKey(wanted);
    mapping[field] = layer.columns.includes(wanted) ? wanted : layer.columns.find(same);
    if (mapping[field]) continue;
    const missing = `the field mapping names the column "${wanted}" for "${FIELD_LABELS[field]}", but there is none`;
    throw refusal(layer.label, `${missing}. Its columns are ${layer.columns.join(', ')}`);
  }
  return mapping;
}

export function draftOf(source: Layer, choice: LayerChoice): Draft {
  const { x, y } = choice.fields ?? {};
  const position = source.plainTable
    ? withChosen(positionColumns(source), { ...choice, fields: { x, y } }, source)
    : {};
  const layer = withPositions(source, position);
  const columns = columnsOf(layer);
  return { layer, columns, choice, position, role: choice.role ?? guessRole(layer, columns) };
}

function chosenCodes<Meaning>(codes: Record<string, Meaning> = {}): Map<string, Meaning> {
  return new Map(Object.entries(codes).map(([code, meaning]) => [codeOf(code), meaning]));
}

function settleOneWays({ layer, fields, choice, oneWayCodes, warnings }: Plan): void {
  if (!fields.oneWay) {
    if (choice.fields?.oneWay !== null)
      warnings.push(`${layer.label} has no one-way field, so all its roads are taken as two-way.`);
    return;
  }
  const codes = codeCounts(layer, fields, 'oneWay').map(([code]) => code);
  if (codes.length > 100) throw refusal(layer.label, `${fields.oneWay} has too many values to be a one-way code`);
  const chosen = chosenCodes(choice.oneWayCodes);
  const guesses: string[] = [];
  for (const [code, { meaning, guessed }] of readOneWayCodes(codes, headerKey(fields.oneWay))) {
    oneWayCodes.set(code, chosen.get(code) ?? meaning);
    if (guessed && !chosen.has(code)) guesses.push(`"${code}" as ${TRAVEL_WORDS[meaning] ?? meaning}`);
  }
  if (guesses.length === 0) return;
  warnings.push(
    `${layer.label}: the one-way codes in ${fields.oneWay} are a guess: ${listed(guesses)}. Check a street that you know.`,
  );
}

function settleClasses({ layer, fields, choice, classCodes, warnings }: Plan): void {
  const codes = codeCounts(layer, fields, 'class').map(([code]) => code);
  const chosen = chosenCodes(choice.classCodes);
  for (const [code, meaning] of readClassCodes(codes, headerKey(fields.class ?? ''))) {
    classCodes.set(code, chosen.get(code) ?? meaning);
  }
  const unknown = codes.filter((code) => code && classCodes.get(code) === 'unknown' && !chosen.has(code));
  if (unknown.length === 0) return;
  warnings.push(
    `${layer.label}: the road classes ${quoted(unknown)} in ${fields.class} are not known, so those roads are taken as drivable and classed by speed.`,
  );
}

function settleSpeedUnit(plan: Plan): void {
  const { layer, fields, choice, columns, region, warnings } = plan;
  const column = columns.find(({ name }) => name === fields.speed);
  if (!column) return;
  const clues = `${column.name} ${column.values[0]}`;
  const stated = choice.speedUnit ?? (/mph/i.test(clues) ? 'mph' : /kph|km.?h/i.test(clues) ? 'km/h' : undefined);
  const speeds = column.values.map((value) => parseFloat(value)).filter((speed) => speed > 0);
  const tooFast = speeds.filter((speed) => speed > MAX_US_MPH && speed % 10 === 0).length > speeds.length / 50;
  // The US box takes in parts of Canada and Mexico, where limits come in tens, with 50 in town.
  const inTens = speeds.length > 50 && speeds.includes(50) && speeds.every((speed) => speed % 10 === 0);
  plan.speedUnit = stated ?? (region === 'us' && !tooFast && !inTens ? 'mph' : 'km/h');
  const standard = plan.speedUnit === 'mph' && column.name === 'SpeedLimit';
  if (!stated && !standard)
    warnings.push(`${layer.label}: ${column.name} states no unit, and is taken as ${plan.speedUnit}.`);
}

function noteGaps({ layer, fields, role, warnings }: Plan): void {
  const named = fields.street ?? fields.baseName ?? fields.legacyName;
  if (role === 'roads' && !named) warnings.push(`${layer.label} has no field of street names.`);
  if (role === 'addresses' && !fields.address && !(named && fields.number)) {
    throw refusal(
      layer.label,
      `no address was found among its columns (${layer.columns.join(', ')}). Name them in the field mapping (--fields)`,
    );
  }
  const unknown = codeCounts(layer, fields, 'status').filter(([code]) => statusOf(code) === 'unknown');
  if (unknown.length === 0) return;
  warnings.push(
    `${layer.label}: the status ${quoted(unknown.map(([code]) => code))} in ${fields.status} is not known, and is taken as in service.`,
  );
}

export function planOf(draft: Draft, fallbackCrs?: string): Plan {
  const { role, choice, columns, position } = draft;
  const type = shapeTypeOf(draft.layer);
  if (!ROLE_SHAPES[role].includes(type)) {
    const hint = draft.layer.plainTable ? '. A table needs columns of latitude and longitude, or X and Y' : '';
    throw refusal(draft.layer.label, `it holds ${SHAPE_WORDS[type]}, which cannot be ${role}${hint}`);
  }
  const layer = role === 'ignore' ? draft.layer : placeLayer(draft.layer, { own: choice.crs, fallback: fallbackCrs });
  const taken = [...Object.values(position), ...Object.values(choice.fields ?? {})].flatMap((name) => name ?? []);
  const [lon, lat] = layer.shapes.find(Boolean)?.parts[0]?.[0] ?? [0, 0];
  const plan: Plan = {
    ...draft,
    // A projection given for the whole import is remembered by the layers that needed it.
    choice: layer.crs === fallbackCrs && fallbackCrs ? { ...choice, crs: fallbackCrs } : choice,
    layer,
    fields:
      role === 'ignore' ? position : withChosen({ ...guessFields(columns, role, taken), ...position }, choice, layer),
    oneWayCodes: new Map(),
    classCodes: new Map(),
    speedUnit: 'mph',
    region: US_BOXES.some((box) => bboxContains(box, [lon, lat])) ? 'us' : 'other',
    warnings: [...(layer.warnings ?? [])],
  };
  if (role === 'roads') for (const settle of [settleOneWays, settleClasses, settleSpeedUnit]) settle(plan);
  noteGaps(plan);
  return plan;
}
