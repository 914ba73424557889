import type { ListedRow, ListPreview } from '../../shared/calibrate/lists';
import { TurnoutError } from '../../shared/errors';
import { toLonLat } from '../../shared/geometry';
import { pointGeometry } from '../../shared/overlay/edit';
import type { Hydrant } from '../../shared/place';
import { cellNumber, headerKey, type Table } from '../files/table';

const MAX_FLOW_GPM = 20_000;
const GPM_PER_LPM = 0.264172;
/** Likeliest first. */
const ID_HEADERS = [/^(fire)?hyd(rant)?(id|no|num|number)?$/, /^(facility|asset)(id|no|number)$/, /^(id|no|number)$/];
/** A hydrant is classed by its flow at 20 psi, so that column beats the flow seen in the test. */
const FLOW_HEADERS = [
  /(flow|gpm)\D*20(?!\d)|^\D*20(psi)?(flow|gpm)|^(rated|available|avail)(fire)?flow/,
  /^(test|fire|total|measured)?flow(rate)?(gpm|lpm|lmin|ls|lps)?$|^gpm$/,
  /gpm/,
];

export const isFlowHeader = (cell: string): boolean =>
  cell.length < 40 && [...ID_HEADERS, ...FLOW_HEADERS.slice(0, 2)].some((pattern) => pattern.test(headerKey(cell)));

function columnOf(headers: string[], patterns: RegExp[]): number | undefined {
  const columns = patterns.map((pattern) => headers.findIndex((header) => pattern.test(headerKey(header))));
  return columns.find((column) => column >= 0);
}

const exactKey = (id: string) => id.replace(/^'/, '').trim().toLowerCase();
/** Spreadsheets drop leading zeros, and people drop hyphens after a prefix. */
const looseKey = (id: string) =>
  (
    exactKey(id)
      .replace(/\.0+$/, '')
      .match(/\p{L}+|\d+/gu) ?? []
  )
    .map((part) => part.replace(/^0+\B/, ''))
    .join(' ');

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

function gpmPerUnit(header: string): number {
  if (/\b(l\/min|lpm)\b/i.test(header.replaceAll('_', ' '))) return GPM_PER_LPM;
  return /\b(l\/s|lps)\b/i.test(header.replaceAll('_', ' ')) ? 60 * GPM_PER_LPM : 1;
}

/** Undefined for "1.250", which is a thousand times more in half the world. */
function flowIn(cell: string, factor: number): number | undefined {
  const text = cell.replace(/\s*gpm$/i, '');
  const flow = /^[1-9]\d?\.\d{3}$/.test(text) ? undefined : cellNumber(text);
  return flow !== undefined && flow >= 0 && flow * factor <= MAX_FLOW_GPM ? Math.round(flow * factor) : undefined;
}

/** Matches flow tests to hydrants by id. */
export function matchFlows({ headers, rows }: Table, fileName: string, hydrants: Hydrant[]): ListPreview {
  const [idColumn, flowColumn] = [columnOf(headers, ID_HEADERS), columnOf(headers, FLOW_HEADERS)];
  if (idColumn === undefined || flowColumn === undefined) {
    const wanted = idColumn === undefined ? 'Hydrant ID' : 'Flow GPM';
    throw new TurnoutError(
      'bad-input',
      `${fileName} needs a column headed "${wanted}". It has: ${headers.join(', ')}.`,
    );
  }
  const factor = gpmPerUnit(headers[flowColumn]);
  const [byId, byLooseId] = [exactKey, looseKey].map((keyOf) => groupBy(hydrants, ({ id }) => keyOf(id)));
  const tests = rows.map(({ line, cells }) => {
    const id = cells[idColumn];
    const found = looseKey(id) ? (byId.get(exactKey(id)) ?? byLooseId.get(looseKey(id)) ?? []) : [];
    return { line, cells, id, found, flowGpm: flowIn(cells[flowColumn], factor) };
  });
  const testsOf = groupBy(
    tests.filter(({ flowGpm }) => flowGpm !== undefined),
    ({ found }) => found[0]?.id ?? '',
  );

  const matched = tests.map(({ line, cells, id, found, flowGpm }): ListedRow => {
    const row = { line, text: `${id || 'No id'}: ${cells[flowColumn] || 'no flow'}`, choices: [] };
    if (found.length === 0) return { ...row, status: 'unmatched', note: 'No hydrant on this map has this id.' };
    if (flowGpm === undefined) {
      return { ...row, status: 'unmatched', note: `The flow must be a plain number, up to ${MAX_FLOW_GPM} gpm.` };
    }
    const choices = found.map((hydrant) => ({
      label: `${hydrant.id}${found.length > 1 ? ` at ${hydrant.lat.toFixed(5)}, ${hydrant.lon.toFixed(5)}` : ''}: ${hydrant.flowGpm ?? 'unknown'} → ${flowGpm} gpm`,
      edit: { kind: 'hydrant', geometry: pointGeometry(toLonLat(hydrant)), hydrantId: hydrant.id, flowGpm } as const,
    }));
    if (found.length > 1) return { ...row, status: 'unsure', note: 'More than one hydrant has this id.', choices };
    const twins = testsOf.get(found[0].id) ?? [];
    const rival = twins.find((twin) => twin.flowGpm !== flowGpm);
    if (rival) return { ...row, status: 'unsure', note: `Row ${rival.line} gives this hydrant another flow.`, choices };
    if (twins[0].line !== line) return { ...row, status: 'unchanged', note: `The same as row ${twins[0].line}.` };
    if (found[0].flowGpm === flowGpm) return { ...row, status: 'unchanged', note: 'It has this flow already.' };
    return { ...row, status: 'ready', choices };
  });
  const unit = factor === 1 ? 'in gpm' : 'converted to gpm';
  return { reading: `Ids from "${headers[idColumn]}". Flows from "${headers[flowColumn]}", ${unit}.`, rows: matched };
}
