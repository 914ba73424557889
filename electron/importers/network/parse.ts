import { TurnoutError } from '../../../shared/errors';
import type { LonLat } from '../../../shared/geometry';
import { CONTROLS, MEDIANS, type Control, type Median } from '../../../shared/road';

export interface Intersection {
  name: string;
  control: Control;
  position?: LonLat;
}

export interface Link {
  /** Indices into the intersections. */
  source: number;
  target: number;
  speedMph: number;
  distanceFt: number;
  lanes: number;
  median: Median;
  name?: string;
}

export interface Network {
  intersections: Intersection[];
  links: Link[];
  /** The file says that its coordinates are rough. */
  approximate: boolean;
}

const MAX_INTERSECTIONS = 100_000;
const MAX_ROADS = 300_000;
const MAX_SPEED_MPH = 200;
const MAX_DISTANCE_FT = 5_280_000;
const MAX_LANES = 30;

/** "controlType", "Control Type" and "control_type" are one word. */
const folded = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
const tidied = (text: string): string => text.normalize().trim().replace(/\s+/g, ' ');
const isObject = (value: unknown): value is object => !!value && typeof value === 'object' && !Array.isArray(value);
const quoted = (value: unknown): string => JSON.stringify(value).replace(/^(.{80}).+/, '$1…');

/** One object of the file, read with errors that say where it is. */
class Entry {
  private readonly fields: Map<string, unknown>;

  constructor(
    value: unknown,
    public place: string,
  ) {
    if (!isObject(value)) this.refuse(`expected an object in { }, but found ${quoted(value)}`);
    const stated = Object.entries(value).filter(([, item]) => item !== null && item !== '');
    this.fields = new Map(stated.map(([key, item]) => [folded(key), item]));
  }

  refuse(cause: string): never {
    throw new TurnoutError('bad-input', `${this.place}: ${cause}.`);
  }

  optional(key: string): unknown {
    return this.fields.get(folded(key));
  }

  required(key: string): unknown {
    return this.optional(key) ?? this.refuse(`"${key}" is missing`);
  }

  text(key: string): string {
    const value = this.required(key);
    const text = typeof value === 'string' || typeof value === 'number' ? tidied(String(value)) : '';
    return text || this.refuse(`"${key}" must be a name, not ${quoted(value)}`);
  }

  number(key: string, expected: string, isValid: (value: number) => boolean): number {
    const value = this.required(key);
    const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
    const digits = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(',', '') : text;
    if (/^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(digits) && isValid(Number(digits))) return Number(digits);
    return this.refuse(`"${key}" must be ${expected}, not ${quoted(value)}`);
  }

  choice<T extends string>(key: string, choices: readonly T[], synonyms: Record<string, T> = {}): T {
    const value = this.required(key);
    const word = typeof value === 'string' ? folded(value) : '';
    const known = [...choices.map((choice) => [choice, choice] as const), ...Object.entries(synonyms)];
    const match = known.find(([spelling]) => folded(spelling) === word);
    return match?.[1] ?? this.refuse(`unknown ${key} ${quoted(value)}; use one of ${choices.join(', ')}`);
  }

  list(key: string, limit: number): unknown[] {
    const value = this.required(key);
    if (!Array.isArray(value)) this.refuse(`"${key}" must be a list in [ ]`);
    return value.length <= limit ? value : this.refuse(`it has ${value.length} ${key}; the limit is ${limit}`);
  }
}

function parseIntersection(entry: Entry): Intersection {
  const name = entry.text('name');
  entry.place += ` (${quoted(name)})`;
  const control = entry.choice('controlType', CONTROLS);
  if (entry.optional('lat') === undefined && entry.optional('lon') === undefined) return { name, control };
  const degrees = (key: string, limit: number) =>
    entry.number(key, `degrees from -${limit} to ${limit}`, (value) => Math.abs(value) <= limit);
  return { name, control, position: [degrees('lon', 180), degrees('lat', 90)] };
}

function parseLink(entry: Entry, indexOf: (name: string) => number | undefined): Link {
  const ends = [entry.text('source'), entry.text('target')];
  entry.place += ` (${ends.map(quoted).join(' to ')})`;
  const [source, target] = ends.map((name) => indexOf(name) ?? entry.refuse(`unknown intersection ${quoted(name)}`));
  const positive = (key: string, unit: string, limit: number) =>
    entry.number(key, `a number of ${unit} above zero and up to ${limit}`, (value) => value > 0 && value <= limit);
  const isLaneCount = (value: number) => Number.isInteger(value) && value >= 1 && value <= MAX_LANES;
  return {
    source,
    target,
    speedMph: positive('speed', 'mph', MAX_SPEED_MPH),
    distanceFt: positive('distance', 'feet', MAX_DISTANCE_FT),
    lanes: entry.number('lanes', `a whole number from 1 to ${MAX_LANES}`, isLaneCount),
    median: entry.choice('median', MEDIANS, { none: 'no' }),
    name: String(entry.optional('name') ?? '').trim() ? entry.text('name') : undefined,
  };
}

export function isNetwork(json: unknown): boolean {
  return isObject(json) && Object.keys(json).some((key) => ['intersections', 'roads'].includes(folded(key)));
}

export function parseNetwork(json: unknown, fileName: string): Network {
  const root = new Entry(json, fileName);
  const byName = new Map<string, number>();
  /** Undefined where two names differ only in case, so that neither is guessed. */
  const byLowerCase = new Map<string, number | undefined>();
  const intersections = root.list('intersections', MAX_INTERSECTIONS).map((value, index) => {
    const entry = new Entry(value, `${fileName}, intersection ${index + 1}`);
    const intersection = parseIntersection(entry);
    const twin = byName.get(intersection.name);
    if (twin !== undefined) entry.refuse(`duplicate name; intersection ${twin + 1} has it too`);
    byName.set(intersection.name, index);
    const lowerCase = intersection.name.toLowerCase();
    byLowerCase.set(lowerCase, byLowerCase.has(lowerCase) ? undefined : index);
    return intersection;
  });
  const indexOf = (name: string) => byName.get(name) ?? byLowerCase.get(name.toLowerCase());
  const links = root
    .list('roads', MAX_ROADS)
    .map((value, index) => parseLink(new Entry(value, `${fileName}, road ${index + 1}`), indexOf));
  return { intersections, links, approximate: root.optional('approximate') === true };
}
