import type { ListedRow, ListPreview } from '../../shared/calibrate/lists';
import { TurnoutError } from '../../shared/errors';
import { toLonLat } from '../../shared/geometry';
import { pointGeometry } from '../../shared/overlay/edit';
import { headerKey, type Table, type TableRow } from '../files/table';
import { isSignal, PREEMPTION_SIGNAL } from '../map/controls';
import type { RoadGraph } from '../map/graph';
import type { Search } from '../search';

const ROWS_TRIED = 15;
const MAX_COLUMNS_TRIED = 8;
const MAX_CHOICES = 4;
const PLACE_HEADER =
  /^(signal|main|major|minor|cross|side|primary|secondary|on|at|first|second|ns|ew)?(intersection|location|junction|street|road|roadway|route)s?(name)?[12ab]?$/;
const PREEMPTION_HEADER = /preempt|opticom|^evp|^equipped$/;
const YES = /^(y|yes|x|true|1|✓|✔|installed|active|equipped|opticom|gps|ir|infrared|optical)$/i;
const NO = /^(n|no|none|false|0|-|)$/i;

const isPreemptionHeader = (cell: string) => cell.length < 30 && PREEMPTION_HEADER.test(headerKey(cell));
export const isSignalHeader = (cell: string): boolean => PLACE_HEADER.test(headerKey(cell));

const nameIn = (cells: string[], columns: number[]) =>
  columns
    .map((column) => cells[column])
    .filter(Boolean)
    .join(' & ');

function intersectionsCalled(search: Search, name: string) {
  const { results, ambiguous } = search.find(name);
  const found = results.flatMap(({ node, ...result }) =>
    result.kind === 'intersection' && node !== undefined ? [{ ...result, node }] : [],
  );
  const isSure = results[0]?.kind === 'intersection' && results[0].match === 'exact' && results[0].node !== undefined;
  return { found, isSure: isSure && !ambiguous, isExact: isSure };
}

/** Offices head their columns in too many ways, so the one or two that name the most intersections are taken. */
function nameColumns({ headers, rows }: Table, search: Search): number[] | undefined {
  const step = Math.ceil(rows.length / ROWS_TRIED);
  const tried = [headers, ...rows.filter((_, i) => i % step === 0).map(({ cells }) => cells)];
  const worded = [...headers.keys()]
    .filter((column) => tried.some((cells, i) => (i > 0 || rows.length === 0) && /\p{L}/u.test(cells[column])))
    .sort((a, b) => Number(isSignalHeader(headers[b])) - Number(isSignalHeader(headers[a])))
    .slice(0, MAX_COLUMNS_TRIED);
  const options = [...worded.map((a) => [a]), ...worded.flatMap((a, i) => worded.slice(i + 1).map((b) => [a, b]))];
  const scores = options.map(
    (columns) => tried.filter((cells) => intersectionsCalled(search, nameIn(cells, columns)).isExact).length,
  );
  if (scores.some(Boolean)) return options[scores.indexOf(Math.max(...scores))];
  const headed = worded.filter((column) => isSignalHeader(headers[column])).slice(0, 2);
  return headed.length > 0 ? headed : worded.length === 1 ? worded : undefined;
}

/** Matches a traffic office's list of pre-empted signals to the map. Only an exact, single match is ready. */
export function matchSignals(table: Table, fileName: string, graph: RoadGraph, search: Search): ListPreview {
  const { headers } = table;
  const columns = nameColumns(table, search);
  if (!columns) {
    const cause =
      'no column names intersections on this map. Head one "Intersection", or two "Street" and "Cross street"';
    throw new TurnoutError('bad-input', `${fileName}: ${cause}.`);
  }
  const firstRow = nameIn(headers, columns);
  const isHeaded = columns.some((column) => isSignalHeader(headers[column]));
  // A list with no heading must not lose its first row, even one that matches nothing.
  const rows: TableRow[] =
    isHeaded || !firstRow ? table.rows : [{ line: (table.rows[0]?.line ?? 2) - 1, cells: headers }, ...table.rows];
  const hasHeadings = !intersectionsCalled(search, firstRow).isExact;
  const flagColumn = headers.findIndex(
    (header, i) => hasHeadings && !columns.includes(i) && isPreemptionHeader(header),
  );
  const lineOf = new Map<number, number>();

  function match({ line, cells }: TableRow): ListedRow {
    const name = nameIn(cells, columns ?? []);
    const row = { line, text: name || cells.filter(Boolean).join(', '), choices: [] };
    const stated = flagColumn < 0 ? 'yes' : cells[flagColumn];
    if (NO.test(stated)) return { ...row, status: 'unchanged', note: 'The list does not say that it has pre-emption.' };
    const { found, isSure, isExact } = intersectionsCalled(search, name);
    if (found.length === 0) return { ...row, status: 'unmatched', note: 'No such intersection is on this map.' };

    const choices = found.slice(0, isSure ? 1 : MAX_CHOICES).map((result) => ({
      label: [result.label, result.detail, isSignal(graph.nodeControl[result.node]) ? '' : 'no signal on the map yet']
        .filter(Boolean)
        .join(' · '),
      edit: { kind: 'control', geometry: pointGeometry(toLonLat(result)), control: 'preemptionSignal' } as const,
    }));
    if (!isSure) {
      const note = isExact ? 'It fits more than one intersection.' : 'Nothing has just this name.';
      return { ...row, status: 'unsure', note, choices };
    }
    if (!YES.test(stated)) return { ...row, status: 'unsure', note: `Its pre-emption reads "${stated}".`, choices };
    const crossing = graph.nodeCrossing[found[0].node];
    const earlier = lineOf.get(crossing);
    if (earlier !== undefined) return { ...row, status: 'unchanged', note: `The same intersection as row ${earlier}.` };
    lineOf.set(crossing, line);
    if (graph.nodeControl[crossing] === PREEMPTION_SIGNAL)
      return { ...row, status: 'unchanged', note: 'Already marked.' };
    return { ...row, status: 'ready', choices };
  }

  const called = (column: number) => (isHeaded ? `"${headers[column]}"` : `column ${column + 1}`);
  const flagged = flagColumn < 0 ? 'Every row counts as pre-empted.' : `Pre-emption from "${headers[flagColumn]}".`;
  return { reading: `Intersections from ${columns.map(called).join(' and ')}. ${flagged}`, rows: rows.map(match) };
}
