import type { Tags } from '../elements';

/** Where the map is, as far as the reading of tags depends on it. */
export type Region = 'us' | 'other';

/** The items of a `;` list. */
export function listOf(value: string | undefined, separator: string | RegExp = ';'): string[] {
  if (!value) return [];
  // Most values are one item, and splitting is slow.
  if (separator === ';' && !value.includes(';') && value.trim()) return [value.trim()];
  return value
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The value of the first of these keys that is set. */
export function firstOf(tags: Tags, keys: readonly string[]): string | undefined {
  for (const key of keys) if (tags[key]) return tags[key];
  return undefined;
}

/** For keys such as `bridge`, whose every value but "no" means yes. */
export function isSet(value: string | undefined): boolean {
  return !!value && value !== 'no' && value !== 'false' && value !== '0';
}

export const words = (text: string): ReadonlySet<string | undefined> => new Set(text.trim().split(/\s+/));

/** For people: "lift_gate" is "lift gate". */
export const spoken = (value: string): string => value.replaceAll('_', ' ');

/** "no_left_turn @ (Mo-Fr 07:00-09:00; Sa); no_u_turn @ wet" holds two. */
export function splitConditional(text: string | undefined): [value: string, condition: string][] {
  return listOf(text, /;(?=\s*[\w-]+\s*@)/).map((clause) => {
    const [value, ...rest] = clause.split('@');
    const condition = rest.join('@').trim();
    return [value.trim(), condition.replace(/^\(([^()]*)\)$/, '$1').trim()];
  });
}
