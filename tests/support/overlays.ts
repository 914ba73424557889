import { OpenMap } from '../../electron/app/open-map';
import { buildPack } from '../../electron/map/build-pack';
import { parseOverlay } from '../../electron/overlay/overlay-file';
import { editsOf } from '../../electron/overlay/revisions';
import { offsetBy, toLonLat } from '../../shared/geometry';
import { drawMap } from './drawn-map';
import { DEFAULT_POLICY } from './trips';

export const feature = (properties, type, coordinates) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
export const collection = (...features) => ({ type: 'FeatureCollection', features });
export const overlayFrom = (...features) => parseOverlay(collection(...features), 'test.geojson').overlay;

/** Draws a map, to lay hand-written features over. A spot is a letter, or `[letter, eastM, northM]`. */
export function drawForEditing(ascii, drawing) {
  const { facts, at } = drawMap(ascii, drawing);
  const base = new OpenMap(buildPack(facts));
  const spot = (given) => offsetBy(toLonLat(at(given[0])), given[1] ?? 0, given[2] ?? 0);
  const place = (end) => (typeof end === 'string' ? at(end) : end);
  function withEdits(entries) {
    const map = base.withEdits(entries);
    const plan = (from, to, { at: time = new Date(), ...options } = {}) =>
      map.planner.route({
        ...DEFAULT_POLICY,
        profile: 'shortest',
        from: place(from),
        to: place(to),
        closures: map.closuresAt(time),
        ...options,
      });
    return {
      map,
      plan,
      streets: (...trip) => plan(...trip).route?.streets,
      problems: [...map.applied.findings.values()].flatMap(({ problem }) => problem ?? []),
    };
  }
  return {
    base,
    at,
    spot,
    withEdits,
    point: (properties, where) => feature(properties, 'Point', spot(where)),
    line: (properties, ...spots) => feature(properties, 'LineString', spots.map(spot)),
    edited: (...features) => withEdits(editsOf(overlayFrom(...features))),
  };
}
