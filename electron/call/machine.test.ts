import { expect, it } from 'vitest';
import { openQuestion } from '../../shared/call-view';
import { cabInTown, fixesThrough, placeAt } from '../../tests/support/block-town';
import { seededRandom } from '../../tests/support/seeded-random';
import { pageFor } from '../../tests/support/simulated-cab';

const [SEEDS, EVENTS] = [150, 60];
const PLACES = [...'FGEDH'].map((letter, index) => placeAt(letter, `${index + 1} ${letter} St`));
const DRIVES = ['ABDF', 'ABCG', 'GCEDF', 'FDBA'].map((letters) => fixesThrough(letters));

const incidentsIn = ({ call, waiting, ended }) => [
  ...(call ? [call] : []),
  ...waiting,
  ...ended.map((each) => each.call),
];

/** What the crew has been told and has done, kept apart from the machine. It is rolled back with the disk. */
const newRecord = () => ({ pages: [], ended: [] });

function throwEvents(seed, seen) {
  const random = seededRandom(seed);
  const { pick } = random;
  const maybe = (value, chance = 0.5) => (random.next() < chance ? value : undefined);
  const cab = cabInTown({ hasRouter: seed % 2 === 0 });
  let [record, recordOnDisk] = [newRecord(), newRecord()];
  let fixes = [];

  function sendPage(count) {
    const kind = pick(['call', 'call', 'call', 'update', 'update', 'cancel', 'close', 'notice']);
    const places = pick([[], [pick(PLACES)], [pick(PLACES)], [pick(PLACES)], [PLACES[0], PLACES[1]]]);
    const fields = {
      kind,
      notes: `NOTE ${count} END`,
      incident: maybe(pick(['1', '2', '3', '4']), 0.7),
      nature: maybe(pick(['FIRE', 'FALL'])),
      unit: maybe(pick(['1', '2']), 0.2),
    };
    const fresh = pageFor(places, fields, { doubts: maybe([{ kind: 'other-name' }], 0.2) ?? [] });
    const incoming = (record.pages.length > 0 && maybe(pick(record.pages), 0.1)) || fresh;
    record.pages = [...record.pages, incoming];
    cab.page(incoming);
  }

  function answer() {
    const question = maybe(pick(cab.state.waiting), 0.3) ?? openQuestion(cab.state);
    const type = pick(['accept', 'accept', 'accept', 'defer', 'join', 'dismiss', 'ask-again', 'place']);
    const joined = maybe(cab.state.call?.joined?.at(0), 0.3);
    if (joined) return cab.send({ type: 'unjoin', id: joined.id });
    if (!question) return;
    const dismissed = type === 'dismiss' ? (question.log ?? []).map(({ text }) => text) : [];
    // What the crew has read and thrown away is not lost.
    record.pages = record.pages.filter(({ page }) => !dismissed.includes(page.text));
    cab.send({ type, id: question.id, place: pick(question.places) ?? pick(PLACES) });
  }

  function leave() {
    const { call } = cab.state;
    if (call) record.ended = [...record.ended, call.id];
    cab.send(
      pick([{ type: 'end' }, { type: 'end' }, { type: 'to-quarters' }, { type: 'to-hospital', hospital: PLACES[2] }]),
    );
  }

  const TOUCHES = [
    answer,
    answer,
    answer,
    leave,
    () => cab.send({ type: 'go', destination: pick(PLACES) }),
    () => cab.send({ type: 'undo' }),
  ];
  const OTHERS = [
    sendPage,
    sendPage,
    sendPage,
    sendPage,
    () => cab.drive((fixes = fixes.length > 0 ? fixes : [...pick(DRIVES)]).splice(0, 12)),
    () => cab.wait(pick([1, 7, 201])),
    () => cab.send(pick([{ type: 'blocked' }, { type: 'unblock' }, { type: 'step', by: 1 }, { type: 'keep-going' }])),
    () => cab.send({ type: 'map-changed', before: cab.world.map }),
    () => (random.next() < 0.4 ? (cab.isDiskDown = true) : cab.mendDisk()),
    () => {
      cab.holdsPlans = !cab.holdsPlans;
      if (cab.pending.length > 0) cab.answerPlan(random.below(cab.pending.length));
    },
    function crash() {
      seen[cab.unsaved ? 'crashesBehind' : 'crashes']++;
      record = { ...recordOnDisk };
      cab.restart(pick([0, 30]));
    },
  ];

  for (let count = 0; count < EVENTS; count++) {
    const [before, act] = [cab.view, pick([...TOUCHES, ...OTHERS])];
    const wasBehind = cab.unsaved !== null;
    act(count);
    const { call, outcome } = cab.view;
    const where = `seed ${seed}, event ${count}`;
    const isTouch = TOUCHES.includes(act);
    if (isTouch && call) record.ended = record.ended.filter((id) => id !== call.id);
    if (!cab.unsaved) recordOnDisk = { ...record };

    const incidents = incidentsIn(cab.state);
    const entries = incidents.flatMap(({ log }) => log);
    for (const { page } of record.pages) {
      const isMessage = cab.state.messages.some(({ text }) => text === page.text);
      const isLogged = entries.some(({ text, lines }) => text === page.text && lines.includes(page.notes));
      if (!isLogged && !(isMessage && page.kind !== 'call' && page.kind !== 'update'))
        expect.fail(`${where}: lost ${page.text}`);
    }
    if (new Set(incidents.map(({ id }) => id)).size < incidents.length)
      expect.fail(`${where}: a call is in two places`);
    if (record.ended.includes(call?.id)) expect.fail(`${where}: an ended call came back`);
    if (!isTouch && call && call.id !== before.call?.id && act === sendPage && call.log.length > 1)
      expect.fail(`${where}: a known incident was routed untouched`);

    // A rig on its way home is free for a call, and a crash with the disk behind goes back to what the disk has.
    const isBound = before.call && before.phase !== 'returning' && !(act.name === 'crash' && wasBehind);
    if (isBound && !isTouch) {
      seen.bound++;
      if (call?.id !== before.call.id) expect.fail(`${where}: the call changed with no touch`);
      expect(call.destination, where).toEqual(before.call.destination);
    }
    if (outcome?.found) expect(outcome.route.steps.at(-1).instruction, where).toContain(call.destination.label);
    seen.corrections += Number(Boolean(call?.correction));
    seen.queues += Number(cab.state.waiting.length > 1);
  }
}

it('loses no page or note, brings back no ended call, and changes no destination without a touch', () => {
  const seen = { crashes: 0, crashesBehind: 0, bound: 0, corrections: 0, queues: 0 };
  for (let seed = 0; seed < SEEDS; seed++) throwEvents(seed, seen);
  for (const [name, count] of Object.entries(seen)) expect(count, name).toBeGreaterThan(50);
}, 120_000);
