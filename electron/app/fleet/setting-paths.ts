import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { settingsSchema } from '../../../shared/settings';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A group's members each have a default, so each is chosen alone. Anything else, such as an apparatus, is one value. */
function settingsIn(shape: z.ZodRawShape, prefix = ''): [string, z.ZodType][] {
  return Object.entries(shape).flatMap(([name, schema]): [string, z.ZodType][] => {
    const inner = schema instanceof z.ZodPrefault ? schema.unwrap() : undefined;
    if (inner instanceof z.ZodObject) return settingsIn(inner.shape, `${prefix}${name}.`);
    return [[prefix + name, schema as z.ZodType]];
  });
}

/** Each setting's schema by its path, such as "gps.source". A home station belongs to a map, and is kept apart. */
export const SETTINGS = new Map(settingsIn(settingsSchema.omit({ homeStation: true }).shape));

export function valueAt(fields: Fields, path: string): unknown {
  return path.split('.').reduce<unknown>((value, name) => (isFields(value) ? value[name] : undefined), fields);
}

export function changedSettings(before: Fields, after: Fields): string[] {
  return [...SETTINGS.keys()].filter((path) => !isDeepStrictEqual(valueAt(before, path), valueAt(after, path)));
}

/** A copy, with these values at their paths. */
export function withValues(fields: Fields, values: Iterable<[path: string, value: unknown]>): Fields {
  const put = (group: unknown, [name, ...rest]: string[], value: unknown): Fields => {
    const members = isFields(group) ? group : {};
    return { ...members, [name]: rest.length === 0 ? value : put(members[name], rest, value) };
  };
  return [...values].reduce((result, [path, value]) => put(result, path.split('.'), value), fields);
}
