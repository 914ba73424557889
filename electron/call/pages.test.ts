import { describe, expect, it } from 'vitest';
import { cabInTown, fixesThrough, placeAt } from '../../tests/support/block-town';
import { pageFor } from '../../tests/support/simulated-cab';

const [OAK, MAIN, ASH] = [placeAt('F', '9 Oak St'), placeAt('G', '70 Main St'), placeAt('E', '4 Ash St')];
const FIRE = { incident: '101', nature: 'DWELLING FIRE', unit: '4', notes: 'CHILD TRAPPED' };
const linesOf = ({ log }) => log.flatMap(({ lines }) => lines);

function onCall(fields = FIRE, place = OAK) {
  const cab = cabInTown();
  cab.page(pageFor([place], fields));
  cab.wait(60);
  cab.announced.length = 0;
  return cab;
}

describe('an idle cab', () => {
  it('routes a clean page, with a tone, the nature and address, and the window raised', () => {
    const cab = cabInTown();
    expect(cab.page(pageFor([OAK], FIRE))).toMatchObject({ phase: 'responding', outcome: { found: true } });
    expect(cab.announced[0]).toMatchObject({ tone: 'call', words: 'Dwelling Fire. 9 Oak Street, apartment 4.' });
    expect(cab.raised).toBe(1);
  });

  it.each([
    ['a doubt', pageFor([OAK], {}, { doubts: [{ kind: 'other-town', about: 'Ashby' }] })],
    ['a tie', pageFor([OAK, MAIN])],
    ['an update to a call that it never had', pageFor([OAK], { kind: 'update' })],
  ])('asks about %s, with the likely route drawn, and goes in one touch', (_, page) => {
    const cab = cabInTown();
    const { phase, likelyRoute, waiting } = cab.page(page);
    expect([phase, likelyRoute.streets]).toEqual(['idle', ['Main St', 'Oak St']]);
    expect(cab.send({ type: 'accept', id: waiting[0].id, place: OAK })).toMatchObject({
      call: { destination: OAK, doubts: page.doubts },
      waiting: [],
      likelyRoute: null,
    });
  });

  it('never speaks a guess for the address', () => {
    const cab = cabInTown();
    const guess = { ...OAK, match: 'approximate' };
    cab.page(pageFor([guess], { where: '900 OAKLEY RD' }, { doubts: [{ kind: 'other-name' }] }));
    expect(cab.spoken).toEqual(['900 Oakley Road. Check the screen.']);
  });

  it.each(['cancel', 'close', 'notice'])('starts nothing for a %s', (kind) => {
    expect(cabInTown().page(pageFor([], { kind }))).toMatchObject({ phase: 'idle', waiting: [], messages: [{ kind }] });
    expect(cabInTown().page(pageFor([OAK], { kind }))).toMatchObject({
      phase: 'idle',
      waiting: [{ reason: 'not-a-call', places: [OAK] }],
    });
  });

  it('routes a call to a place that a notice named, and puts the notice out of its way', () => {
    const cab = cabInTown();
    cab.page(pageFor([OAK], { kind: 'notice' }));
    expect(cab.page(pageFor([OAK], FIRE))).toMatchObject({ phase: 'responding', waiting: [{ deferred: true }] });
  });

  it('routes a half-written page once the rest of it comes', () => {
    const cab = cabInTown();
    cab.page(pageFor([], { text: 'FIRE' }));
    const { call, waiting } = cab.page(pageFor([OAK], { text: 'FIRE 9 OAK ST' }, { follows: 'FIRE' }));
    expect([call.destination, call.log.length, waiting]).toEqual([OAK, 1, []]);
  });

  it('routes a call to an address that was only typed and ended', () => {
    const cab = cabInTown();
    cab.send({ type: 'go', destination: OAK });
    cab.send({ type: 'end' });
    expect(cab.page(pageFor([OAK], FIRE)).phase).toBe('responding');
  });

  it('offers the place once the same page is found on the map', () => {
    const cab = cabInTown();
    cab.page(pageFor([], { text: '9 OAK ST', where: '9 OAK ST' }));
    expect(cab.page(pageFor([OAK], { text: '9 OAK ST' })).waiting).toMatchObject([{ places: [OAK] }]);
  });

  it('gives a call that the map lacks to the place that the crew types', () => {
    const cab = cabInTown();
    cab.page(pageFor([], { ...FIRE, where: '1 NEW RD' }));
    expect(cab.announced[0].tone).toBe('call');
    const { call, waiting } = cab.send({ type: 'go', destination: ASH });
    expect([call.asTyped, linesOf(call), waiting]).toEqual(['1 NEW RD', ['CHILD TRAPPED'], []]);
    expect(call.destination).toMatchObject({ label: ASH.label, match: 'approximate' });
  });

  it('takes a place typed much later for a call of its own, unless the crew says whose it is', () => {
    const cab = cabInTown();
    const [{ id }] = cab.page(pageFor([], { ...FIRE, where: '1 NEW RD' })).waiting;
    expect(cab.wait(600).placingId).toBeNull();
    expect(cab.send({ type: 'go', destination: ASH })).toMatchObject({ call: { log: [] }, waiting: [{ id }] });
    cab.send({ type: 'place', id });
    expect(cab.send({ type: 'go', destination: MAIN })).toMatchObject({ call: { id }, waiting: [], placingId: null });
  });
});

describe('a page for the same incident', () => {
  it.each([
    ['only the news', 'PD ON SCENE'],
    ['the whole narrative, news last', 'CHILD TRAPPED. PD ON SCENE'],
    ['the whole narrative, news on a line of its own', 'CHILD TRAPPED\nPD ON SCENE'],
  ])('adds a timed line when it has %s', (_, notes) => {
    const cab = onCall();
    const { call } = cab.page(pageFor([OAK], { incident: '101', notes }));
    expect(call.log).toMatchObject([
      { lines: ['CHILD TRAPPED'] },
      { lines: ['PD ON SCENE'], at: '2026-03-14T12:01:00.000Z' },
    ]);
    expect(call.page).toMatchObject({ nature: 'DWELLING FIRE', unit: '4' });
    expect([cab.plans.length, cab.spoken]).toEqual([1, ['Update. PD ON Scene.']]);
  });

  it.each([
    [['SCENE NOT SECURE', 'SCENE SECURE', 'SCENE NOT SECURE'], 'SCENE NOT SECURE'],
    [['SCENE NOT SECURE', 'SCENE SECURE; SCENE NOT SECURE'], 'SCENE SECURE|SCENE NOT SECURE'],
    [['A; B', 'A; B; A'], 'A'],
    [['GATE CODE 12', 'GATE CODE 12-34'], 'GATE CODE 12-34'],
    [['TEMP 101', 'TEMP 101.5'], 'TEMP 101.5'],
    [['BREATHING', 'NOT BREATHING'], 'NOT BREATHING'],
    [['BREATHING', 'BREATHING STOPPED'], 'BREATHING STOPPED'],
  ])('after %j ends with %s', (updates, last) => {
    const cab = onCall();
    for (const notes of updates) cab.page(pageFor([OAK], { incident: '101', notes }));
    expect(cab.view.call.log.at(-1).lines.join('|')).toBe(last);
  });

  it('is known with no number by its place and nature, and with no place by its number', () => {
    const cab = onCall();
    cab.page(pageFor([OAK], { nature: 'DWELLING FIRE', notes: 'SECOND FLOOR' }));
    const { call, waiting } = cab.page(pageFor([], { kind: 'update', incident: '101', notes: 'ALL OUT' }));
    expect([linesOf(call), waiting]).toEqual([['CHILD TRAPPED', 'SECOND FLOOR', 'ALL OUT'], []]);
  });

  it('keeps a narrative as long as a page can be', () => {
    const cab = onCall({ ...FIRE, notes: 'A' });
    const { call } = cab.page(pageFor([OAK], { incident: '101', notes: `${'A '.repeat(30_000)}ALL OUT` }));
    expect(linesOf(call).at(-1)).toMatch(/ALL OUT$/);
  });

  it('logs a changed nature or apartment, and sounds nothing for a mere repeat', () => {
    const cab = onCall();
    const page = pageFor([OAK], { ...FIRE, nature: 'WORKING FIRE', unit: '14' });
    cab.page(page);
    const { call } = cab.page(page);
    expect(linesOf(call).slice(1)).toEqual(['Now WORKING FIRE, was DWELLING FIRE', 'Apt now 14, was 4', FIRE.notes]);
    expect(cab.announced).toHaveLength(1);
  });

  it('asks about a changed address, and keeps the notes when the crew accepts', () => {
    const cab = onCall();
    const { call, likelyRoute } = cab.page(pageFor([MAIN], { incident: '101' }));
    expect(call).toMatchObject({ destination: OAK, asTyped: '9 Oak St', correction: { places: [MAIN] } });
    expect([likelyRoute.streets, cab.streets]).toEqual([['Main St'], ['Main St', 'Oak St']]);
    const after = cab.send({ type: 'accept', id: call.correction.id, place: MAIN });
    expect(after.call).toMatchObject({
      id: call.id,
      destination: MAIN,
      asTyped: '70 Main St',
      page: { unit: undefined },
    });
    expect([linesOf(after.call), after.waiting]).toEqual([['CHILD TRAPPED', 'Gives 70 Main St, not 9 Oak St'], []]);
  });

  it('keeps whole a note that only mentions another place', () => {
    const cab = onCall();
    const fields = { incident: '101', notes: 'STAGE AT 70 MAIN ST' };
    const { call } = cab.page(pageFor([MAIN], fields, { doubts: [{ kind: 'in-passing' }] }));
    expect([linesOf(call).at(-1), call.correction.places]).toEqual(['STAGE AT 70 MAIN ST', [MAIN]]);
  });

  it('asks again when a changed address comes again, and drops the question if dispatch goes back', () => {
    const cab = onCall();
    const correct = (place, notes) => cab.page(pageFor([place], { incident: '101', notes })).call.correction;
    cab.send({ type: 'dismiss', id: correct(MAIN, 'A').id });
    cab.send({ type: 'dismiss', id: correct(MAIN, 'A').id });
    expect(correct(MAIN, 'B').places).toEqual([MAIN]);
    const { id } = correct(ASH, 'C');
    expect(correct(OAK, 'D')).toBeUndefined();
    expect(cab.send({ type: 'accept', id, place: ASH }).call.destination).toBe(OAK);
  });

  it('keeps the address that was not taken one touch away, or a few keys, even after a restart', () => {
    const cab = onCall();
    const { id, correction } = cab.page(pageFor([MAIN], { incident: '101' })).call;
    cab.send({ type: 'dismiss', id: correction.id });
    cab.restart();
    const { call } = cab.send({ type: 'go', destination: MAIN });
    expect(call).toMatchObject({ id, destination: MAIN, page: { unit: undefined } });
    expect(cab.send({ type: 'accept', id: call.declined.id, place: OAK }).call).toMatchObject({
      id,
      destination: OAK,
      page: { where: '9 Oak St', unit: '4' },
    });
  });

  it('takes the rest of a half-written file as a correction', () => {
    const cab = cabInTown();
    cab.page(pageFor([OAK], { text: 'FIRE 9 OAK' }));
    const { call, waiting } = cab.page(pageFor([ASH], { text: 'FIRE 9 OAK HILL RD' }, { follows: 'FIRE 9 OAK' }));
    expect([call.correction.places, waiting]).toEqual([[ASH], []]);
  });

  it('shows a cancellation until the crew answers, and only the crew ends the call', () => {
    const cab = onCall();
    cab.page(pageFor([], { kind: 'cancel', incident: '101' }));
    expect(cab.announced).toMatchObject([{ tone: 'cancel' }]);
    cab.page(pageFor([], { kind: 'close', incident: '101' }));
    cab.page(pageFor([OAK], { ...FIRE, notes: 'PD CLEAR' }));
    expect(cab.restart()).toMatchObject({ phase: 'responding', call: { standDown: { kind: 'cancel', seen: false } } });
    expect(cab.send({ type: 'keep-going' }).call.standDown.seen).toBe(true);
    expect(cab.page(pageFor([OAK], { ...FIRE, notes: 'CONTINUE IN' })).call.standDown).toBeUndefined();
  });
});

describe('another incident', () => {
  const guess = (place) => ({ ...place, match: 'approximate' });
  it.each([
    ['another number at the same address', FIRE, OAK, { ...FIRE, incident: '102' }],
    ['another apartment', { unit: '4' }, OAK, { unit: '31' }],
    ['another nature', { nature: 'FIRE' }, OAK, { nature: 'FALL' }],
    ['another address that falls on the same guess', { where: '11 OAK' }, guess(OAK), { where: '15 OAK' }],
  ])('with %s waits, and changes nothing', (_, first, place, second) => {
    const cab = onCall(first, place);
    const before = cab.view;
    const { call, outcome, waiting } = cab.page(pageFor([place], second));
    expect(call).toBe(before.call);
    expect(outcome).toBe(before.outcome);
    expect(waiting).toMatchObject([{ page: second, deferred: false }]);
  });

  it('is never canceled in this one’s place', () => {
    const cab = onCall();
    cab.page(pageFor([MAIN], { incident: '102' }));
    cab.page(pageFor([], { kind: 'cancel', incident: '103' }));
    cab.page(pageFor([], { kind: 'cancel', incident: '102' }));
    const { call, waiting, messages } = cab.page(pageFor([], { kind: 'cancel' }));
    expect([call.standDown, waiting[0].standDown.kind]).toEqual([undefined, 'cancel']);
    expect(messages.map(({ about }) => about)).toEqual(['unknown', 'other-call']);
    expect(cab.announced.at(-1).tone).toBe('cancel');
  });

  it('at the same address leaves a cancellation to the crew, unless it gives the nature', () => {
    const cab = onCall({ nature: 'FIRE' });
    cab.page(pageFor([OAK], { nature: 'FALL' }));
    cab.page(pageFor([], { kind: 'cancel', incident: '7' }));
    expect(cab.page(pageFor([OAK], { kind: 'cancel' })).messages).toMatchObject([
      { about: 'unknown' },
      { about: 'unknown' },
    ]);
    const { call, waiting } = cab.page(pageFor([OAK], { kind: 'cancel', nature: 'FALL' }));
    expect([call.standDown, waiting[0].standDown.kind]).toEqual([undefined, 'cancel']);
  });

  it('can be put off, and is asked about again when the call ends', () => {
    const cab = onCall();
    const [{ id }] = cab.page(pageFor([MAIN], { incident: '102' })).waiting;
    expect(cab.send({ type: 'defer', id })).toMatchObject({ likelyRoute: null, waiting: [{ deferred: true }] });
    expect(cab.send({ type: 'end' })).toMatchObject({ phase: 'idle', waiting: [{ id, deferred: false }] });
  });

  it('sets the first aside, with its notes, when the crew takes it', () => {
    const cab = onCall();
    const [{ id }] = cab.page(pageFor([MAIN], { incident: '102' })).waiting;
    cab.send({ type: 'accept', id, place: MAIN });
    const { waiting } = cab.page(pageFor([OAK], { incident: '101', notes: 'ALL OUT' }));
    expect(waiting.map(linesOf)).toEqual([['CHILD TRAPPED', 'ALL OUT']]);
  });

  it('comes back whole when a dismissal is taken back', () => {
    const cab = onCall();
    const { waiting } = cab.page(pageFor([MAIN, ASH], { incident: '102', notes: 'GAS' }));
    expect(cab.send({ type: 'dismiss', id: waiting[0].id }).waiting).toEqual([]);
    expect(cab.send({ type: 'undismiss' }).waiting).toEqual(waiting);
  });

  it('that came while Turnout was down keeps out of the way, and many are dismissed and restored at once', () => {
    const cab = cabInTown();
    for (const incident of '123') cab.page(pageFor([OAK], { incident }, { doubts: [{ kind: 'missed' }] }));
    const { waiting } = cab.send({ type: 'accept', id: cab.view.waiting[0].id, place: OAK });
    expect(waiting.map(({ deferred }) => deferred)).toEqual([true, true]);
    const ids = waiting.map(({ id }) => id);
    expect(cab.send({ type: 'dismiss-all', ids }).waiting).toEqual([]);
    expect(cab.send({ type: 'undismiss' }).waiting.map(({ id }) => id)).toEqual(ids);
  });

  it('comes back with its address when an update follows its dismissal', () => {
    const cab = onCall();
    const [{ id }] = cab.page(pageFor([MAIN, ASH], { incident: '102' })).waiting;
    cab.send({ type: 'dismiss', id });
    cab.page(pageFor([], { incident: '102', notes: 'ARMED' }));
    expect(cab.send({ type: 'undismiss' }).waiting).toMatchObject([
      { id, places: [MAIN, ASH], log: [{}, { lines: ['ARMED'] }] },
    ]);
  });

  it('joins this one at the crew’s word, and its later pages follow', () => {
    const cab = onCall();
    const [{ id }] = cab.page(pageFor([MAIN], { incident: '102', notes: 'SEEN FROM MAIN' })).waiting;
    cab.send({ type: 'join', id });
    const { call, waiting } = cab.page(pageFor([], { kind: 'update', incident: '102', notes: 'WIRES DOWN' }));
    expect([call.destination, call.page.incident, waiting]).toEqual([OAK, '101', []]);
    expect(linesOf(call)).toEqual(['CHILD TRAPPED', '70 Main St', 'SEEN FROM MAIN', 'WIRES DOWN']);
  });

  it('is parted again whole, with its later pages, even after a restart', () => {
    const cab = onCall();
    const { call: before, waiting } = cab.page(pageFor([OAK], { incident: '102', nature: 'ARREST', notes: 'CPR' }));
    const [{ id }] = waiting;
    cab.send({ type: 'join', id });
    expect(linesOf(cab.send({ type: 'join', id }).call)).toEqual(['CHILD TRAPPED', 'ARREST · 9 Oak St', 'CPR']);
    cab.page(pageFor([OAK], { incident: '102', nature: 'ARREST', notes: 'SHOCKED' }));
    expect(cab.page(pageFor([], { kind: 'cancel', incident: '102' })).call.standDown).toBeUndefined();
    cab.restart();
    cab.send({ type: 'unjoin', id });
    const after = cab.send({ type: 'unjoin', id });
    expect([after.call.log, after.call.page.nature, after.call.standDown]).toEqual([
      before.log,
      FIRE.nature,
      undefined,
    ]);
    expect(after.waiting).toMatchObject([{ id, places: [OAK], standDown: { kind: 'cancel' } }]);
    expect(linesOf(after.waiting[0])).toEqual(['CPR', 'SHOCKED']);
  });

  it('that the map lacks is given the place that the crew types, and keeps it', () => {
    const cab = onCall();
    const fields = { incident: '102', where: '1 NEW RD', notes: 'GAS' };
    const [{ id }] = cab.page(pageFor([], fields)).waiting;
    expect(cab.send({ type: 'go', destination: ASH })).toMatchObject({ call: { id }, waiting: [{ page: FIRE }] });
    expect(cab.page(pageFor([], { ...fields, notes: 'EVACUATED' })).call.correction).toBeUndefined();
  });

  it('routes untouched on the way home, but not on the way to a hospital', () => {
    const cab = onCall();
    cab.send({ type: 'to-hospital', hospital: ASH });
    cab.drive(fixesThrough('FD', 0.5));
    expect(cab.page(pageFor([MAIN], { incident: '102' })).phase).toBe('to-hospital');
    cab.send({ type: 'to-quarters' });
    expect(cab.page(pageFor([ASH], { incident: '103' }))).toMatchObject({ phase: 'responding', responding: true });
  });
});

describe('a call that the crew has ended', () => {
  it.each([
    ['the same page', FIRE],
    ['a later page', { incident: '101', notes: 'REKINDLE' }],
    ['a page with no number', { nature: 'DWELLING FIRE' }],
  ])('comes back for %s only by a touch, even after a restart', (_, fields) => {
    const cab = onCall();
    cab.send({ type: 'end' });
    cab.restart();
    const { phase, waiting } = cab.page(pageFor([OAK], fields));
    expect([phase, waiting[0].reason, linesOf(waiting[0])[0]]).toEqual(['idle', 'already-ended', 'CHILD TRAPPED']);
  });

  it('does not hold up tomorrow’s call to the same address', () => {
    const cab = onCall({ nature: 'FALL', text: 'FALL 9 OAK' });
    cab.send({ type: 'end' });
    cab.wait(25 * 3600);
    expect(cab.page(pageFor([OAK], { nature: 'FALL', text: 'FALL 9 OAK' })).phase).toBe('responding');
  });
});
