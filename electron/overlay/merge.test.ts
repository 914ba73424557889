import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pointGeometry } from '../../shared/overlay/edit';
import { collection, feature, overlayFrom } from '../../tests/support/overlays';
import { conflictsOf } from './conflicts';
import { overlayText, parseOverlay } from './overlay-file';
import { editIn, editsOf, mergeOverlays, revise } from './revisions';

const hydrant = (flowGpm) => ({ kind: 'hydrant', geometry: pointGeometry([-76.7, 39.4]), flowGpm });
const set = (overlay, id, edit, minute = 0) => revise(overlay, new Map([[id, edit]]), `2026-03-14T04:0${minute}:00Z`);
const reread = (overlay) => parseOverlay(JSON.parse(overlayText(overlay)), 'stick.geojson').overlay;
/** Through a file, as on a USB stick. */
const merged = (...overlays) => reread(mergeOverlays(...overlays.map(reread)));

const laptop = fc.nat(2);
const action = fc.oneof(
  fc.record({ laptop, id: fc.constantFrom('a', 'b', 'c'), flowGpm: fc.option(fc.nat(2)), minute: fc.nat(2) }),
  fc.record({ laptop, takesFrom: laptop }),
  fc.record({ laptop, handWritten: fc.nat(2), remark: fc.constantFrom(null, 'x', 'y') }),
);

/** Three laptops after a spell of editing, deleting and merging, with clocks that disagree. */
const laptops = fc.array(action, { maxLength: 20, size: 'max' }).map((actions) => {
  const overlays = [new Map(), new Map(), new Map()];
  for (const { laptop, id, flowGpm, minute, takesFrom, handWritten, remark } of actions) {
    const written = () => overlayFrom(feature({ kind: 'station', name: handWritten, remark }, 'Point', [1, 2]));
    overlays[laptop] = id
      ? set(overlays[laptop], id, flowGpm === null ? null : hydrant(flowGpm), minute)
      : mergeOverlays(overlays[laptop], overlays[takesFrom] ?? written());
  }
  return overlays;
});

describe('merging', () => {
  it.each([
    ['commutative', (a, b) => [merged(a, b), merged(b, a)]],
    ['associative', (a, b, c) => [merged(merged(a, b), c), merged(a, merged(b, c))]],
    ['idempotent', (a) => [merged(a, a), a]],
    ['unchanged by a file merged before', (a, b) => [merged(merged(a, b), a), merged(a, b)]],
  ])('is %s, to the byte', (_law, sides) => {
    const holds = (overlays) => {
      const [left, right] = sides(...overlays).map((overlay) => overlayText(overlay));
      expect(left).toBe(right);
    };
    fc.assert(fc.property(laptops, holds), { seed: 7, numRuns: 50 });
  });

  const shared = set(new Map(), 'a', hydrant(500), 5);

  it('lets a later change or deletion win, even from a laptop whose clock is behind', () => {
    expect(editIn(merged(shared, set(shared, 'a', hydrant(900), 1)), 'a').flowGpm).toBe(900);
    expect(editsOf(merged(shared, set(shared, 'a', null, 1)))).toEqual([]);
  });

  it('keeps both sides of a conflict until one is chosen, anywhere', () => {
    const [changed, deleted] = [set(shared, 'a', hydrant(900), 6), set(shared, 'a', null, 7)];
    const both = merged(changed, deleted);
    expect(conflictsOf(both)).toMatchObject([{ choices: [{ edit: { flowGpm: 900 } }, { edit: null }] }]);
    const settled = merged(set(both, 'a', null), changed);
    expect([conflictsOf(settled), editsOf(settled)]).toEqual([[], []]);
  });

  it('shows separate edits that disagree about one junction', () => {
    const [a, b] = ['stop', 'signal'].map((control) =>
      overlayFrom(feature({ kind: 'control', control }, 'Point', [1, 2])),
    );
    expect(conflictsOf(merged(a, b))).toHaveLength(1);
    expect(conflictsOf(merged(a, a))).toEqual([]);
  });

  it('takes a change made in a GIS as the later one, and a copy as another edit', () => {
    const [saved] = JSON.parse(overlayText(shared)).features;
    const changed = { ...saved, properties: { ...saved.properties, flowGpm: 700 } };
    expect(editsOf(merged(shared, overlayFrom(changed)))).toMatchObject([{ id: 'a', edit: { flowGpm: 700 } }]);
    expect(editsOf(merged(shared, overlayFrom(saved, changed)))).toHaveLength(2);
  });
});

describe('a hand-written file', () => {
  const AT = [-76.7, 39.4];
  const read = (properties) => editsOf(overlayFrom(feature(properties, 'Point', [...AT, 120])))[0].edit;

  it.each([
    [
      { KIND: ' Road ', LANES: '4', maxheightf: '12.5', speedMph: null },
      { kind: 'road', lanes: 4, maxHeightFt: 12.5 },
    ],
    [
      { kind: 'road', maxWeightLb: '20,000', oneWay: false, avoid: 0 },
      { maxWeightLb: 20000, oneWay: 'no', avoid: false },
    ],
    [{ kind: 'closure', from: '2026/03/14 07:00:00+00', until: '' }, { from: '2026-03-14T07:00:00+00:00' }],
    [{ kind: 'place', entrance: '39.401, -76.701' }, { entrance: { lat: 39.401, lon: -76.701 } }],
    [{ kind: 'place', entrance: { type: 'Point', coordinates: AT } }, { entrance: { lat: 39.4, lon: -76.7 } }],
    [{ kind: 'place', entrance: true }, { entrance: { lat: 39.4, lon: -76.7 } }],
    [{ kind: 'place', notes: 'Dog', entrance: 'Rear gate' }, { notes: 'Dog\nEntrance: Rear gate' }],
    [{ kind: 'place', hazards: ['propane', 'truss roof'] }, { hazards: 'propane; truss roof' }],
  ])('reads %j', (properties, edit) => expect(read(properties)).toMatchObject(edit));

  it.each([
    [feature({}, 'Point', AT), /feature 2 has no "kind"/],
    [feature({ kind: 'ditch' }, 'Point', AT), /feature 2 has the unknown kind "ditch"/],
    [feature({ kind: 'new-road' }, 'Point', AT), /feature 2 \(new-road\) must be a line, but is a Point/],
    [feature({ kind: 'road', lanes: 'many' }, 'Point', AT), /feature 2 \(road\): "lanes"/],
    [feature({ kind: 'closure', from: '03/04/2026' }, 'Point', AT), /"from": expected a date/],
    [feature({ kind: 'closure', until: '2026-02-30' }, 'Point', AT), /"until": expected a date/],
    [feature({ kind: 'closure', from: '2026-03-02', until: '2026-03-01' }, 'Point', AT), /ends before it starts/],
    [feature({ kind: 'station' }, 'Point', [1_400_000, 600_000]), /in degrees/],
    [null, /feature 2 is not a GeoJSON feature/],
  ])('refuses %j', (bad, message) => {
    const file = collection(feature({ kind: 'station' }, 'Point', AT), bad);
    expect(() => parseOverlay(file, 'edits.geojson')).toThrow(new RegExp(`^edits.geojson, .*${message.source}`));
  });
});
