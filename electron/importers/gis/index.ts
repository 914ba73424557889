import Flatbush from 'flatbush';
import { bboxAround, bboxOf, distanceM, toLonLat, type Bbox, type LonLat, type Point } from '../../../shared/geometry';
import type { LayerRole } from '../../../shared/importing/fields';
import { countSkipped, emptyFacts, type MapFacts } from '../facts';
import { earliestDate, mergeFacts } from '../merge';
import {
  addressKeys,
  readAddresses,
  readDistricts,
  readHydrants,
  readSignals,
  readStations,
  twinFinder,
} from './layers/points';
import { readRoads } from './layers/roads';
import { boxesMeet, flat } from './layers/rows';
import { planOf, type Plan } from './plan';
import { assignRoles } from './assign';
import { shapeTypeOf } from './layer';
import { placeName } from './map-name';
import type { Item } from '../gather';
import type { ReadOptions } from '..';
import { rowReader } from './schema/columns';
import { timeOf } from './schema/status';
import { fillIn } from './topology/fill-in';
import { joinLines } from './topology/join-lines';

/** How far apart two surveys may put one thing. */
const SAME_M = { hydrant: 12, station: 80, address: 150 };
const NEAR_ROADS_M = 5000;

/** The day of the last edit, or else the day that the file was written. */
function dataDateOf({ layer, fields }: Plan): string | undefined {
  const [rowAt, now] = [rowReader(layer, fields), Date.now()];
  const times = fields.updated ? layer.shapes.map((_, row) => timeOf(rowAt(row)('updated')) ?? 0) : [];
  const latest = times.reduce((best, time) => (time > best && time <= now ? time : best), 0);
  return latest > 0 ? new Date(latest).toISOString() : layer.savedOn;
}

function nearAny(points: Point[], reachM: number): (point: Point) => boolean {
  if (points.length === 0) return () => false;
  const index = new Flatbush(points.length);
  for (const { lon, lat } of points) index.add(lon, lat);
  index.finish();
  return (point) =>
    index
      .search(...bboxAround(toLonLat(point), reachM))
      .some((i) => distanceM(toLonLat(points[i]), toLonLat(point)) <= reachM);
}

/** The county's record of a thing replaces OpenStreetMap's. */
function withoutTwins(base: MapFacts, county: MapFacts): MapFacts {
  const [nearHydrant, nearStation] = [nearAny(county.hydrants, SAME_M.hydrant), nearAny(county.places, SAME_M.station)];
  const twinOf = twinFinder(addressKeys(), SAME_M.address);
  const own = new Set(base.addresses.length > 0 ? county.addresses : []);
  for (const address of own) twinOf(address);
  const kept = {
    hydrants: base.hydrants.filter((hydrant) => !nearHydrant(hydrant)),
    places: base.places.filter((place) => place.kind !== 'station' || !nearStation(place)),
    addresses: base.addresses.filter((address) => !own.has(twinOf(address) ?? address)),
  };
  for (const kind of ['hydrants', 'places', 'addresses'] as const) {
    countSkipped(county.meta, `${kind} that the county's files also have`, base[kind].length - kept[kind].length);
  }
  return { ...base, ...kept };
}

/** A wrong projection, swapped columns or a lost minus sign all put a layer far from the roads. */
export function misplacement({ layer }: Plan, roads: Bbox): string | undefined {
  const points = layer.shapes.flatMap((shape) => (shape ? [flat(shape.parts[0][0])] : []));
  const isNear = (point: LonLat) => boxesMeet(roads, bboxAround(point, NEAR_ROADS_M));
  if (points.length === 0 || points.some(isNear)) return undefined;
  const [lon, lat] = points[0];
  let hint = 'Check its projection, and that it is for this district';
  if (isNear([lat, lon])) hint = 'Its latitudes and longitudes seem to be swapped';
  if (isNear([-lon, lat])) hint = 'Its longitudes seem to lack their minus sign';
  const awayKm = Math.round(distanceM([lon, lat], [(roads[0] + roads[2]) / 2, (roads[1] + roads[3]) / 2]) / 1000);
  return `${layer.label} lies about ${awayKm} km from the roads, at ${lat.toFixed(4)}, ${lon.toFixed(4)}. ${hint}.`;
}

function* verticesOf({ vertexLon, vertexLat }: MapFacts): Generator<LonLat> {
  for (let i = 0; i < vertexLon.length; i++) yield [vertexLon[i], vertexLat[i]];
}

export function planLayers(items: Item[], paths: string[], { roles = {}, choices, crs, onPlan }: ReadOptions): Plan[] {
  return assignRoles(items, paths, roles, choices).map((draft) => {
    const plan = planOf(draft, crs);
    onPlan?.(plan);
    if (plan.role !== 'ignore' || plan.choice.role) return plan;
    const placed = shapeTypeOf(plan.layer) !== 'none';
    const why = placed
      ? 'it does not look like a layer that Turnout uses. If it is one, give its role'
      : 'it has no positions, such as columns of latitude and longitude';
    return { ...plan, warnings: [`${plan.layer.label} was left out: ${why}.`] };
  });
}

interface Setting {
  name: string;
  bbox?: Bbox;
  /** Who made the data. */
  credit?: string;
  base?: MapFacts;
}

/** The facts of the county's layers, laid over those of any other map. */
export function gisFacts(plans: Plan[], { name, bbox, credit, base }: Setting): MapFacts {
  const county = emptyFacts(name);
  const { meta } = county;
  const reading = { meta, bbox };
  const playing = (role: LayerRole) => plans.filter((plan) => plan.role === role);
  meta.warnings = plans.flatMap((plan) => plan.warnings);
  const used = plans.filter(({ role }) => role !== 'ignore');
  if (used.length > 0) meta.credits = [credit || 'Local GIS data'];
  meta.dataDate = earliestDate(playing('roads').map((plan) => ({ dataDate: dataDateOf(plan) })));
  const { lines, ranges } = readRoads(playing('roads'), playing('aliases'), reading);
  county.addressRanges = ranges;
  county.addresses = readAddresses(playing('addresses'), reading);
  county.hydrants = readHydrants(playing('hydrants'), reading);
  county.places = readStations(playing('stations'), reading);
  county.signalPoints = readSignals(playing('signals'), reading);
  county.districts = readDistricts(playing('districts'), reading);
  meta.name = placeName(name, county);

  const onBase = base && base.roads.length > 0;
  if (!onBase) Object.assign(county, joinLines(lines, meta));
  let facts = base ? mergeFacts(withoutTwins(base, county), county) : county;
  if (onBase && lines.length > 0) facts = fillIn(facts, lines);
  if (facts.roads.length === 0) return facts;
  const extent = bboxOf(verticesOf(facts));
  facts.meta.warnings.push(...used.flatMap((plan) => misplacement(plan, extent) ?? []));
  if (extent[2] - extent[0] > 180)
    facts.meta.warnings.push(
      'The roads span over half the globe. Some are misplaced, or cross the 180th meridian, where routes are wrong.',
    );
  return facts;
}
