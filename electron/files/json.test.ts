import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from './json';

test.each([
  ['{\n  "a": 1,\n}', 'line 3, column 1: expected a name in double quotes, but found "}"'],
  ['{\r\n"a": 1\r\n"b": 2}', 'line 3, column 1: expected "," or "}"'],
  ['[1, tru]', 'line 1, column 5: expected a value'],
  ['{"a": [1, 2', 'line 1, column 12: the text ends early'],
  ['{"a": "b\n}', 'line 1, column 9: a line break or tab inside quotes'],
  ['{"a": "C:\\maps"}', 'line 1, column 10: a backslash'],
  ['{} {}', 'line 1, column 4: expected nothing more'],
  ['['.repeat(100_000), 'line 1, column 65: it is nested more than 64 deep'],
])('says where bad JSON goes wrong (%#)', (text, message) => {
  expect(() => parseJson(text, 'a.json')).toThrow(`a.json is not valid JSON at ${message}`);
});

test('an empty file is called empty', () => {
  expect(() => parseJson(' \n', 'a.json')).toThrow('a.json is empty');
});

test('brackets inside text are not nesting', () => {
  const value = [`\\"${'['.repeat(200)}`];
  expect(parseJson(JSON.stringify(value), 'a.json')).toEqual(value);
});

test('the fault is never found in the valid text before it', () => {
  const property = fc.property(fc.json({ maxDepth: 4 }), (json) => {
    expect(() => parseJson(`${json}\n?`, 'a.json')).toThrow('line 2, column 1');
  });
  fc.assert(property, { seed: 1 });
});
