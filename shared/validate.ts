import type { z } from 'zod';
import { TurnoutError } from './errors';

const MAX_FAULTS_SHOWN = 5;

/** Checks a value from outside. `source` names where it came from, such as a file or a line of one. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, source: string): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, MAX_FAULTS_SHOWN).map(({ path, message, input }) => {
    const field = path.map(String).join('.');
    if (field && input === undefined) return `"${field}" is missing`;
    const cause = message.replace(/^Invalid (input|option): /, '').replace(/^./, (first) => first.toLowerCase());
    return field ? `"${field}": ${cause}` : cause;
  });
  throw new TurnoutError('bad-input', `${source}: ${faults.join('; ')}.`);
}
