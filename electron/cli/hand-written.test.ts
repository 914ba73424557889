import { expect, test } from 'vitest';
import { z } from 'zod';
import { validateHandWritten } from './hand-written';

const schema = z.object({ name: z.string(), rig: z.object({ size: z.number(), on: z.boolean() }), by: z.enum(['a']) });
const read = (size, on = true, by = 'a') => validateHandWritten(schema, { name: '12', rig: { size, on }, by }, 'f');

test('reads quoted numbers and truths, and choices in any case', () => {
  expect(read(' 12.5', 'FALSE', ' A ')).toEqual({ name: '12', rig: { size: 12.5, on: false }, by: 'a' });
});

test.each(['', 'n/a', '12 m', '12,5', '42.000', null])('does not guess at %j', (size) => {
  expect(() => read(size)).toThrow(/"rig\.size": expected number/);
});
