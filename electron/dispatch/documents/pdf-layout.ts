/** Text on one baseline, in points, with y running down the sheet. Distances "in ems" are in units of its size. */
export interface Cell {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  font: string;
  /** For lines that were joined into one at their middle, how far they reached above and below it. */
  reach?: number;
}

/** The width of a space is between these, in ems. A typewriter's is the widest, at 0.6. */
const MIN_SPACE_EM = 0.12;
const MAX_SPACE_EM = 0.9;
/** The lines of a wrapped value are no farther apart than this, in ems. */
const MAX_LEADING_EM = 1.65;

const LABEL_START =
  'call|caller|callers|incident|inc|event|cad|cfs|run|case|cross|x|nearest|common|business|place|responding|assigned|' +
  'dispatch|dispatched|map|alarm|fire|ems|initial|final|additional|scene|zip|nature|type|location|street|date|of|unit|apt';
const LABEL_END =
  'address|addr|location|loc|nature|type|problem|complaint|streets?|sts?|xsts?|cross|intersection|city|town|township|' +
  'venue|municipality|state|zip|apt|apartment|suite|room|bldg|building|floor|units?|apparatus|notes?|comments?|remarks|' +
  'narrative|details|description|info|incident|inc|event|number|no|id|date|time|priority|box|zone|grid|district|name|' +
  'place|business|premises?|caller|phone|status|received|dispatched|enroute|arrived|cleared|closed|lat|latitude|lon|longitude';
const BARE_LABEL = new RegExp(`^(?:(?:${LABEL_START})(?:'s)?[ /-]){0,3}(?:${LABEL_END})\\.?(?: ?#)?$`, 'i');
const COLON_LABEL = /^\p{L}[\p{L} #/.'()-]{0,30}\d?:(?!\/\/)/u;

/** Two lines of a narrow column that are one label, and not two. */
const WRAPPED_LABEL = /^(?:(?:cross|caller|responding|common|business) .*|\w+ (?:#|no|number)|call type)$/i;
const SECTION_TITLE = /^(?:(?:call|caller|incident|event|location|unit|information|info|details)\b ?)+$/i;

const isColonLabel = ({ text }: Cell) => COLON_LABEL.exec(text)?.[0] === text;
const isLabel = (cell: Cell) => isColonLabel(cell) || BARE_LABEL.test(cell.text);
const isLabeled = (cell: Cell) => COLON_LABEL.test(cell.text) || BARE_LABEL.test(cell.text);
const isSameSize = (a: Cell, b: Cell) => Math.abs(a.size - b.size) < 0.3;
const looksAlike = (a: Cell, b: Cell) => a.font === b.font && isSameSize(a, b);
const middleOf = ({ left, right }: Cell) => (left + right) / 2;
export const letterWidth = ({ text, left, right }: Cell) => (right - left) / text.length;
const leadingEm = (above: Cell, below: Cell) => (below.y - above.y) / Math.max(above.size, below.size);
const reachOf = (row: Cell[]) => Math.max(...row.map(({ reach = 0 }) => reach));
const rowLeadingEm = (above: Cell[], below: Cell[]) =>
  leadingEm(above[0], { ...below[0], y: below[0].y - reachOf(above) - reachOf(below) });

function rowsOf(cells: Cell[]): Cell[][] {
  const rows: Cell[][] = [];
  for (const cell of [...cells].sort((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    // Type of two sizes may be lined up by its tops or its middles, and not by its baselines.
    const isLevel = row && cell.y - row[0].y < Math.max(0.4 * cell.size, 0.75 * (cell.size - row[0].size) + 1);
    if (isLevel) row.push(cell);
    else rows.push([cell]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** How many of a piece's first letters only strike the cell's last ones again, as printers do for bold. */
function lettersRepeated(cell: Cell, piece: Cell): number {
  const overlap = cell.right - piece.left;
  if (overlap < MIN_SPACE_EM * piece.size) return 0;
  if (piece.right < cell.right + MIN_SPACE_EM * piece.size && cell.text.includes(piece.text)) return piece.text.length;
  const misfit = (count: number) => Math.abs(count * letterWidth(piece) - overlap);
  let best = 0;
  for (let count = 1; count <= Math.min(piece.text.length, cell.text.length); count++) {
    // Widths are averages, which fit a single narrow letter badly.
    const fits = misfit(count) < misfit(best) || (count === 1 && overlap < piece.size);
    if (fits && cell.text.endsWith(piece.text.slice(0, count))) best = count;
  }
  return best;
}

/** Joins a row's letters and words into cells. At the edge of one of `columns`, even a narrow gap starts a cell. */
function cellsOf(row: Cell[], columns: number[] = []): Cell[] {
  const cells: Cell[] = [];
  for (const piece of row) {
    const cell = cells.at(-1);
    const gapEm = cell ? (piece.left - cell.right) / Math.max(cell.size, piece.size) : Infinity;
    const repeated = cell ? lettersRepeated(cell, piece) : 0;
    // On a typewriter's grid, words line up by chance.
    const isTyped = Math.abs(gapEm - 0.6) < 0.02;
    const startsColumn = !isTyped && columns.some((left) => Math.abs(left - piece.left) < 0.2);
    const followsLabel = cell && isLabel(cell) && !looksAlike(cell, piece);
    const isApart = gapEm > MAX_SPACE_EM || (gapEm > MIN_SPACE_EM && (startsColumn || followsLabel));
    if (!cell || isApart || (gapEm < -0.5 && repeated === 0)) {
      cells.push({ ...piece });
    } else {
      cell.text += (gapEm > MIN_SPACE_EM ? ' ' : '') + piece.text.slice(repeated);
      cell.right = Math.max(cell.right, piece.right);
    }
  }
  return cells;
}

/** The runs of lines that stand one under another as closely as any on the sheet. */
function stacksOf(rows: Cell[][]): Cell[][] {
  const isUnder = (above: Cell, below: Cell) =>
    isSameSize(above, below) &&
    Math.min(Math.abs(above.left - below.left), Math.abs(middleOf(above) - middleOf(below))) < 1;
  const pairs = rows.flatMap((row, i) => {
    const earlier = rows.slice(Math.max(0, i - 2), i).reverse();
    return row.flatMap((below) => {
      const above = earlier.flat().find((cell) => isUnder(cell, below));
      return above ? { above, below, em: leadingEm(above, below) } : [];
    });
  });
  const closestEm = pairs.reduce((least, { em }) => Math.min(least, em), MAX_LEADING_EM);
  const stacks = new Map(rows.flat().map((cell) => [cell, [cell]]));
  for (const { above, below, em } of pairs) {
    const stack = stacks.get(above);
    if (!stack || em > Math.max(1.25, closestEm + 0.08)) continue;
    stack.push(below);
    stacks.set(below, stack);
  }
  return [...new Set(stacks.values())];
}

/** Comparing more cells than any form has would take too long. */
const MAX_STACKS = 2000;

/** A table may center a label beside a wrapped value, whose first line would then seem to be the row above's. */
function withWrappedCellsJoined(rows: Cell[][]): Cell[][] {
  const stacks = stacksOf(rows);
  if (stacks.length > MAX_STACKS) return rows;
  const centerOf = (stack: Cell[]) => (stack[0].y + stack[stack.length - 1].y) / 2;
  const isCentered = (stack: Cell[]) => {
    const [top, bottom] = [stack[0], stack[stack.length - 1]];
    const beside = stacks.filter((other) => other.some(({ y }) => y > top.y - 1 && y < bottom.y + 1));
    const isOneRow = beside.every((other) => Math.abs(centerOf(other) - centerOf(stack)) < 0.3 * top.size);
    const isList = (lines: Cell[]) => lines.length > 2 && lines.filter(isLabeled).length > lines.length / 2;
    return isOneRow && beside.some(({ length }) => length !== stack.length) && !beside.some(isList);
  };
  const joined = (stack: Cell[]): Cell => ({
    ...stack[0],
    text: stack.map(({ text }) => text).join(' '),
    right: Math.max(...stack.map(({ right }) => right)),
  });
  return rowsOf(
    stacks.flatMap((stack) => {
      if (stack.length === 1) return stack;
      const cell = joined(stack);
      if (isCentered(stack)) return { ...cell, y: centerOf(stack), reach: centerOf(stack) - cell.y };
      const label = cell.text.replace(/:$/, '');
      return stack.length === 2 && BARE_LABEL.test(label) && WRAPPED_LABEL.test(label) ? cell : stack;
    }),
  );
}

/** For each value, the index of the label that it stands under. */
function columnsOf(labels: Cell[], values: Cell[]): number[] {
  const isCentered = values[0].left < labels[0].left - values[0].size / 2;
  return values.map((value, i) => {
    if (values.length === labels.length) return i;
    const flush = labels.findIndex(({ left }) => Math.abs(left - value.left) < value.size / 2);
    const under = labels.findIndex(({ left, right }) => left < value.right && value.left < right);
    const before = labels.filter(({ left }) => left < value.left).length;
    if (flush >= 0 || under >= 0) return flush >= 0 ? flush : under;
    return isCentered ? Math.min(before, labels.length - 1) : Math.max(before - 1, 0);
  });
}

function fitsUnder(labels: Cell[], row: Cell[]): boolean {
  const isAnotherLabel = (cell: Cell) => isColonLabel(cell) || (isLabeled(cell) && looksAlike(cell, labels[0]));
  const isForm = row.every(({ text }) => COLON_LABEL.test(text)) && row[0].size <= labels[0].size;
  return !isForm && !row.some(isAnotherLabel) && new Set(columnsOf(labels, row)).size === row.length;
}

/** Whether a row holds the labels of the row under it, as in a boxed form or at the head of a table. */
function isHeading(row: Cell[], below: Cell[]): boolean {
  const mayBeLabel = (cell: Cell) => isLabel(cell) || (!/\d\d|:/.test(cell.text) && cell.text.length <= 30);
  if (!row.every((cell) => mayBeLabel(cell) && looksAlike(cell, row[0]))) return false;
  if (rowLeadingEm(row, below) > 3.5 || !fitsUnder(row, below)) return false;
  const known = row.filter(isLabel).length;
  if (below.every(({ size }) => size > row[0].size + 0.5)) return known > 0 || row.length > 1;
  // An empty "Apt:" must not take the line that happens to follow it.
  if (below.length === 1 && row.some(isColonLabel)) return false;
  const standsOut = below.every((cell) => !looksAlike(cell, row[0]));
  if (row.length === 1) return standsOut && known > 0;
  // Labels that alternate with other cells have their values beside them.
  return known > row.length / 2 || (standsOut && row.some((cell, i) => i % 2 === 1 && isLabel(cell)));
}

/** The lines of several rows that are read together, and the index of the row after them. */
interface Block {
  lines: string[];
  end: number;
}

/** Gives each value under a heading its label. The table ends at the first row that does not fit. */
function tableAt(rows: Cell[][], start: number): Block | undefined {
  const labels = rows[start];
  if (!isHeading(labels, rows[start + 1])) return undefined;
  const firstEm = rowLeadingEm(labels, rows[start + 1]);
  const isBoxed = rows[start + 1][0].size > labels[0].size + 0.5;
  const records: string[][] = [];
  let end = start + 1;
  for (; end < rows.length; end++) {
    const [row, record] = [rows[end], records.at(-1)];
    const em = rowLeadingEm(rows[end - 1], row);
    const isShort = record && row.length < record.filter(Boolean).length;
    const wraps = em < MAX_LEADING_EM && (isBoxed || isShort || labels.length === 1 || em < firstEm - 0.1);
    const follows = row.length > 1 && em < firstEm + 0.5 && !isLabeled(row[0]);
    const fits = fitsUnder(labels, row) && isSameSize(row[0], rows[start + 1][0]);
    if (record && !(fits && (wraps || follows))) break;
    const values = record && wraps ? record : labels.map(() => '');
    if (values !== record) records.push(values);
    columnsOf(labels, row).forEach((column, i) => (values[column] = `${values[column]} ${row[i].text}`));
  }
  const lines = records.flatMap((values) => labels.map(({ text }, i) => `${text.replace(/:$/, '')}:${values[i]}`));
  return { lines, end };
}

/** Sections side by side are read one at a time, or the caller's address would stand among the call's lines. */
function sectionsAt(rows: Cell[][], start: number): Block | undefined {
  const titles = rows[start];
  const hasField = (title: Cell) =>
    rows[start + 1].some(({ text, left }) => COLON_LABEL.test(text) && Math.abs(left - title.left) < title.size);
  if (titles.length < 2 || !titles.every((title) => SECTION_TITLE.test(title.text) && hasField(title)))
    return undefined;
  let end = start + 2;
  while (end < rows.length && rowLeadingEm(rows[end - 1], rows[end]) < 2.5 && !SECTION_TITLE.test(rows[end][0].text))
    end++;
  const sectionOf = (cell: Cell) => titles.slice(1).filter(({ left, size }) => left - size < cell.left).length;
  const cells = rows.slice(start + 1, end).flat();
  const linesUnder = (i: number) => linesOfRows(rowsOf(cells.filter((cell) => sectionOf(cell) === i)));
  return { lines: titles.flatMap(({ text }, i) => [text, ...linesUnder(i)]), end };
}

/** One line of the text: a label with its value, or cells that have no label. */
interface Line {
  text: string;
  first: Cell;
  last: Cell;
  /** It shares its row with another, so that whatever wraps cannot simply come next. */
  crowded?: boolean;
}

function continues(line: Line, cell: Cell): boolean {
  const { first, last, crowded } = line;
  const em = leadingEm(last, cell);
  if (em < 0.5 || em > MAX_LEADING_EM || COLON_LABEL.test(cell.text)) return false;
  const isUnder = ({ left }: Cell) => Math.abs(left - cell.left) < cell.size / 2;
  if (last.left > first.left + 1 && isUnder(last)) return true;
  if (!COLON_LABEL.test(first.text) || line.text.endsWith(':') || !looksAlike(last, cell)) return false;
  return isUnder(first) ? crowded === true && !isLabel(cell) : cell.left > first.left && cell.left < last.right;
}

/** Adds a row's cells to the lines so far. Each label starts a line. */
function addRow(lines: Line[], row: Cell[]): void {
  const earlier = lines.slice(-8);
  const added: Line[] = [];
  for (const cell of row) {
    const line = added.at(-1);
    const awaitsValue = line !== undefined && line.first === line.last && isLabel(line.first);
    const isValue = awaitsValue && !isColonLabel(cell) && (isColonLabel(line.first) || !looksAlike(line.first, cell));
    const startsLine = isValue ? COLON_LABEL.test(cell.text) && looksAlike(line.first, cell) : isLabeled(cell);
    const mayWrap = !line || (!awaitsValue && isLabeled(line.first));
    const wrapped = mayWrap ? earlier.find((each) => continues(each, cell)) : undefined;
    const target = wrapped ?? (startsLine ? undefined : line);
    if (target) {
      target.text += (wrapped || target.text.endsWith(':') ? ' ' : '\t') + cell.text;
      target.last = cell;
    } else added.push({ text: cell.text, first: cell, last: cell });
  }
  lines.push(...added.map((line) => ({ ...line, crowded: added.length > 1 })));
}

/** The lines that pieces of text make, in the order in which a person reads them. */
export function linesOf(pieces: Cell[]): string[] {
  const pieceRows = rowsOf(pieces);
  const edges = pieceRows.map((row) => cellsOf(row).map(({ left }) => left));
  const cellRows = pieceRows.map((row, i) => cellsOf(row, edges.slice(Math.max(0, i - 3), i + 4).flat()));
  return linesOfRows(withWrappedCellsJoined(cellRows));
}

function linesOfRows(rows: Cell[][]): string[] {
  const texts: string[] = [];
  const lines: Line[] = [];
  const takeLines = () => lines.splice(0).map(({ text }) => text);
  for (let i = 0; i < rows.length;) {
    const block = i + 1 < rows.length ? (sectionsAt(rows, i) ?? tableAt(rows, i)) : undefined;
    if (block) {
      texts.push(...takeLines(), ...block.lines);
      i = block.end;
    } else addRow(lines, rows[i++]);
  }
  return [...texts, ...takeLines()];
}
