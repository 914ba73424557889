import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openQuestion } from '../../shared/call-view';
import { PAGE_KINDS } from '../../shared/dispatch/page';
import { cabInTown } from '../../tests/support/block-town';
import { at, inventedTown } from '../../tests/support/invented-town';
import { PAGE_SHAPES } from '../../tests/support/page-shapes';
import { readPage } from '../dispatch/read-page';
import { createSearch } from '../search';

const search = createSearch(inventedTown());
const read = (text) => ({ ...readPage(search, text), source: 'folder' });

/** The machine plans no route here, since its map is not the reader's. */
function cabAfter(...pages) {
  const cab = cabInTown({ map: { bbox: inventedTown().bbox } });
  cab.holdsPlans = true;
  for (const text of pages) {
    cab.page(read(text));
    cab.wait(1);
  }
  return cab;
}

const CALL = { at: '102 N MAIN ST', town: 'ELMSTEAD', a: '5TH AV', b: 'BRAM LN', ...at(20, 120) };
const FIRST = 'Inc# 26-000777 CHEST PAIN 8 MCADAM LN';

test('whatever kind the reader gives a new call, the cab sounds, shows it whole and routes in one touch', () => {
  const doing = {
    idle: () => cabAfter(),
    'on a call': () => cabAfter(FIRST),
    'asked about another': () => cabAfter('FALL 100 MAIN ST'),
    'back from the same address': () => {
      const cab = cabAfter(`LIFT ASSIST ${CALL.at}`);
      cab.send({ type: 'end' });
      return cab;
    },
  };
  const cases = fc.tuple(
    fc.constantFrom(...Object.keys(doing)),
    fc.constantFrom(...Object.keys(PAGE_SHAPES)),
    fc.constantFrom(...PAGE_KINDS.filter((kind) => kind !== 'call')),
    fc.constantFrom('STRUCTURE FIRE', 'CARDIAC ARREST'),
    fc.boolean(),
  );
  const isOffered = ([state, shape, kind, nature, restarts]) => {
    const cab = doing[state]();
    const [raised, heard] = [cab.raised, cab.announced.length];
    const reading = read(PAGE_SHAPES[shape]({ ...CALL, nature }));
    cab.page({ ...reading, page: { ...reading.page, kind } });
    expect([cab.raised - raised, cab.announced.slice(heard).some(({ tone }) => tone)]).toEqual([1, true]);
    if (restarts) cab.restart();
    const { id, page, places } = openQuestion(cab.view);
    expect(page.text).toBe(reading.page.text);
    const { call } = cab.send({ type: 'accept', id, place: places[0] });
    expect([call.destination.label, call.page.nature, call.standDown]).toEqual(['102 N Main St', nature, undefined]);
  };
  fc.assert(fc.property(cases, isOffered), { seed: 22, numRuns: 300 });
});

test.each([
  ['UPDATE Inc# 26-000777 8 MCADAM LN USE REAR ENTRANCE GATE CODE 4412', ['USE REAR ENTRANCE GATE CODE 4412']],
  ['CORRECTION Inc# 26-000777\nAddress: 8 MCADAM LN\nPT IS UPSTAIRS', ['CORRECTION', 'PT IS UPSTAIRS']],
  ['Inc# 26-000777 8 MCADAM LN SMOKE SHOWING, USE 5TH AV, E4 L2', ['SMOKE SHOWING, USE 5TH AV, E4 L2']],
  ['Inc# 26-000777 PT FELL AGAIN 8 MCADAM LN TAC: 3', ['PT FELL AGAIN', 'TAC: 3']],
  ['Inc# 26-000777 CHEST PAIN; 8 MCADAM LN; SON AT 410-555-0100', ['SON AT 410-555-0100']],
  ['Inc# 26-000777 SCENE NOT SECURE', ['SCENE NOT SECURE']],
])('%j leaves the nature, and every word is a note', (update, lines) => {
  const { call, waiting } = cabAfter(FIRST, update).view;
  expect([call.page.nature, call.log[1].lines, call.correction, waiting]).toEqual(['CHEST PAIN', lines, undefined, []]);
});

test.each(['Inc# 26-000777 CARDIAC ARREST 8 MCADAM LN', 'UPDATE\nInc# 26-000777\nNature: CARDIAC ARREST'])(
  '%j gives a new nature',
  (update) => {
    const { call } = cabAfter(FIRST, update).view;
    expect([call.page.nature, call.log[1].lines]).toEqual(['CARDIAC ARREST', ['Now CARDIAC ARREST, was CHEST PAIN']]);
  },
);

test('a note that is added to a page’s file does not take the place of a nature that was only guessed', () => {
  const first = 'SYNC;8 MCADAM LN';
  const { call } = cabAfter(first).page({ ...read(`${first}\nBLEEDING FROM HEAD`), follows: first });
  expect([call.page.nature, call.log[1].lines]).toEqual(['SYNC', ['BLEEDING FROM HEAD']]);
});

test.each(Object.keys(PAGE_SHAPES))('in the shape with %s, the last word is last', (shape) => {
  const first = PAGE_SHAPES[shape]({ ...CALL, nature: 'ASSAULT' });
  const updates = ['SCENE NOT SECURE', 'SCENE SECURE', 'SCENE NOT SECURE'];
  const { call, waiting } = cabAfter(first, ...updates.map((words) => `${first}\n${words}`)).view;
  const news = call.log.slice(1).map(({ lines }) => lines.at(-1));
  expect([call.page.nature, news, waiting]).toEqual(['ASSAULT', updates, []]);
});

test.each([
  'Inc# 26-000777\nAddress: 8 MCADAM LN\nNotes: CORRECT ADDRESS IS 418 QUILLFEATHER DR',
  'UPDATE Inc# 26-000777 8 MCADAM LN CORRECT ADDRESS IS 418 QUILLFEATHER DR',
  'Inc# 26-000777 CHEST PAIN 8 MCADAM LN; CORRECT ADDRESS IS 418 QUILLFEATHER DR',
  'Inc# 26-000777 Notes: CORRECT ADDRESS IS 418 QUILLFEATHER DR',
])('%j moves the call in one touch, with its notes, and asks no more', (update) => {
  const cab = cabAfter(`${FIRST} DOG IN YARD`, update);
  const { id, places } = cab.view.call.correction;
  cab.send({ type: 'accept', id, place: places[0] });
  const { call } = cab.page(read(`${update}\nPD ON SCENE`));
  expect(call).toMatchObject({
    destination: { label: '418 Quillfeather Drive' },
    page: { nature: 'CHEST PAIN', where: '418 QUILLFEATHER DR' },
    correction: undefined,
  });
  expect(call.log[0].lines).toEqual(['DOG IN YARD']);
});

test('once a note has moved the call, dispatch’s unchanged address field does not call it back', () => {
  const form = (notes) => `Inc# 26-000777\nAddress: 8 MCADAM LN\nNotes: ${notes}`;
  const cab = cabAfter(FIRST, form('CORRECT ADDRESS IS 418 QUILLFEATHER DR'));
  const { id, places } = cab.view.call.correction;
  cab.send({ type: 'accept', id, place: places[0] });
  const { call } = cab.page(read(form('KIDS INSIDE')));
  expect([call.correction, call.log.at(-1).lines]).toEqual([undefined, ['KIDS INSIDE']]);
});

test('a correction keeps its address among its words', () => {
  const words = 'NOT 8 MCADAM LN, IT IS 418 QUILLFEATHER DR';
  expect(cabAfter(FIRST, `Inc# 26-000777 ${words}`).view.call.log[1].lines).toContain(words);
});

test('a cancellation in the notes of the rig’s own call is put before the crew, and ends nothing', () => {
  const cab = cabAfter(FIRST, `${FIRST} *** CALL CANCELLED ***`);
  expect(cab.view).toMatchObject({ phase: 'responding', messages: [{ kind: 'cancel', about: 'unknown' }] });
  expect(cab.announced.at(-1).tone).toBe('cancel');
});
