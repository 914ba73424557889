import type { z } from 'zod';
import { validate } from '../../shared/validate';
import { decimal } from './options';

/** What a text plainly means, where the schema wanted something else. Undefined if it is not plain. */
function meaningOf(text: string, issue: z.core.$ZodIssue): unknown {
  const word = text.trim().toLowerCase();
  if (issue.code === 'invalid_value') return issue.values.find((value) => String(value) === word);
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.expected === 'boolean' && /^(true|false)$/.test(word)) return word === 'true';
  // "42.000" could be forty-two thousand.
  const isPlainNumber = !Number.isNaN(decimal(word)) && !/^[1-9]\d{0,2}\.\d{3}$/.test(word);
  return issue.expected === 'number' && isPlainNumber ? decimal(word) : undefined;
}

function withValueAt(holder: unknown, [key, ...rest]: PropertyKey[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = holder as Record<PropertyKey, unknown>;
  return { ...fields, [key]: withValueAt(fields[key], rest, value) };
}

/** Checks JSON objects as people and spreadsheets write them: numbers and truths in quotes, choices in any case. */
export function validateHandWritten<Schema extends z.ZodType>(schema: Schema, value: unknown, source: string) {
  let mended = value;
  for (const issue of schema.safeParse(value, { reportInput: true }).error?.issues ?? []) {
    const meaning = typeof issue.input === 'string' ? meaningOf(issue.input, issue) : undefined;
    if (meaning !== undefined) mended = withValueAt(mended, issue.path, meaning);
  }
  return validate(schema, mended, source);
}
