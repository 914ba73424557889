import fc from 'fast-check';
import { expect, test } from 'vitest';
import { actionFor } from '../../shared/dispatch/action';
import { at, inventedTown } from '../../tests/support/invented-town';
import { PAGE_SHAPES } from '../../tests/support/page-shapes';
import { createSearch } from '../search';
import { SIGNS, STEPS } from './kind-words';
import { plainText } from './plain-text';
import { readPage } from './read-page';

const search = createSearch(inventedTown());
const CALL = { at: '102 N MAIN ST', town: 'ELMSTEAD', a: '5TH AV', b: 'BRAM LN', ...at(20, 120) };
const NATURES = ['STRUCTURE FIRE', 'FALL', 'QX9', '6D2', 'SYNC EPISODE'];
const SHAPES = Object.values(PAGE_SHAPES);

const two = (number) => String(number).padStart(2, '0');

function spellings(date) {
  const [y, m, d] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const named = (options) => date.toLocaleDateString('en-US', { timeZone: 'UTC', ...options });
  const month = named({ month: 'short' });
  const days = [
    ...[...'-/.'].flatMap((sign) =>
      [
        [y, two(m), two(d)],
        [two(m), two(d), y],
        [two(d), two(m), y],
        [m, d, y % 100],
        [two(m), two(d)],
      ].map((parts) => parts.join(sign)),
    ),
    `${y}${two(m)}${two(d)}`,
    `${two(d)}-${month}-${y}`,
    `${two(d)}${month.toUpperCase()}${y % 100}`,
    `${d} ${month} ${y}`,
    `${month} ${d}`,
    named({ dateStyle: 'full' }),
    named({ dateStyle: 'medium' }),
  ];
  const times = ['14:03', '10:22:05', '2:03 PM'];
  return [...days.map((day, i) => `${day} ${times[(i + d) % 3]}`), date.toISOString()];
}

const WITH_DATE = [
  (page, date) => `${date} ${page}`,
  (page, date) => `${page} ${date}`,
  (page, date) => `${page}\nPaged: ${date}`,
  (page, date) => `Date: ${date}\n${page}`,
];

test('the date changes nothing, on any day of the year and in any spelling', () => {
  let turn = 0;
  for (let day = 0; day < 366; day++) {
    const all = spellings(new Date(Date.UTC(2028, 0, 1 + day, 14, 3)));
    const isOctober22 = day === 295;
    // The one day that is also a ten-code gets every spelling in every shape.
    const tried = isOctober22 ? SHAPES.flatMap(() => all) : all.filter((_, i) => (i + day) % 6 === 0);
    for (const date of tried) {
      const page = SHAPES[++turn % SHAPES.length]({ ...CALL, nature: NATURES[turn % NATURES.length] });
      const text = WITH_DATE[Math.floor(turn / SHAPES.length) % WITH_DATE.length](page, date);
      const reading = readPage(search, text);
      expect([reading.page.kind, actionFor(reading), reading.places[0]?.label], text).toEqual([
        'call',
        'route',
        '102 N Main St',
      ]);
    }
  }
});

/** Any of the words that one of the reader's own lists would match. */
function wordsOf({ source }) {
  const plain = source
    .replace(/\(\?<?[!=][^()]*\)/g, '')
    .replace(/\\p\{L\}(\*|\{[\d,]+\})|\\w\*|\\w\+/g, '')
    .replace(/\[ -\]\?|\\s\*?/g, ' ');
  return fc.stringMatching(new RegExp(`^${plain}$`)).map((words) => words.trim().toUpperCase());
}

const sign = fc.oneof(...SIGNS.filter(({ kind }) => kind !== 'update').map(({ words }) => wordsOf(words)));
const rig = fc.tuple(fc.constantFrom('E', 'CX', 'CXL', 'CLR', 'TEST', 'OOS', 'CANC'), fc.integer({ min: 1, max: 99 }));
const unticked = fc.tuple(
  fc.oneof(sign, wordsOf(STEPS.cleared)),
  fc.constantFrom(':', ': ', ': false', ': No', ': N', '= 0', ': 00:00:00', ': null', ': --:--', ': 00/00/0000 00:00'),
);
const heading = fc.constantFrom(
  '',
  'Rip & Run Report',
  '[Run Report]',
  '(Incident Summary)',
  'Subject: Dispatch Notice',
);
const story = fc.tuple(fc.constantFrom('', 'PT ', 'CALLER SAYS '), sign, fc.constantFrom('', ' EARLIER', ' 14:02'));
const storyLead = fc.constantFrom('\nNotes: ', '\nComments:\n', '; ', '\n', ' - ');

test('no call goes silent, whatever its rigs, its empty fields, its heading and its narrative', () => {
  const shape = fc.constantFrom(...SHAPES);
  const pages = fc
    .tuple(shape, fc.constantFrom(...NATURES), heading, rig, fc.array(unticked, { maxLength: 3 }), storyLead, story)
    .map(([pageOf, nature, head, unit, fields, lead, words]) => {
      const [first = '', ...rest] = fields.map((field) => field.join(''));
      const page = plainText(pageOf({ ...CALL, nature }));
      return [head, first, page, ...rest, `Units: ${unit.join('')}`].filter(Boolean).join('\n') + lead + words.join('');
    });
  const isHeard = (text) => void expect(['route', 'ask']).toContain(actionFor(readPage(search, text)));
  fc.assert(fc.property(pages, isHeard), { seed: 22, numRuns: 2000 });
});

test('no cancellation or times report of any shape starts a route', () => {
  const spoilers = [
    (page) => `CANCEL ${page}`,
    (page) => `Subject: Call Canceled\n${page}`,
    (page) => `${page}\nStatus: Canceled`,
    (page) => `${page}\nDISREGARD PER PD`,
    (page) => `${page}\nClosed: 10/22/2027 14:40`,
    (page) => `${page}\nE4 DISP 14:03 ENR 14:04 ARR 14:09 AVL 14:40`,
    (page) => `${page}\nNotes: E4 DISP 14:03 ENR 14:04 ARR 14:09 AVL 14:40`,
  ];
  const pages = SHAPES.flatMap((pageOf) => NATURES.map((nature) => pageOf({ ...CALL, nature })));
  const spoiled = pages.flatMap((page) => spoilers.map((spoil) => spoil(page)));
  expect(spoiled.filter((text) => actionFor(readPage(search, text)) === 'route')).toEqual([]);
});
