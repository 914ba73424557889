import { TurnoutError } from '../../../shared/errors';
import { bboxContains, toPoint, type Bbox } from '../../../shared/geometry';
import type { RoadAttributes, RoadClass } from '../../../shared/road';
import { M_PER_FT, MPS_PER_MPH } from '../../../shared/units';
import { countSkipped, emptyFacts, type MapFacts } from '../facts';
import { positionsOf } from './layout';
import { parseNetwork, type Link, type Network } from './parse';
import { streetNames } from './street-names';

export { isNetwork } from './parse';

export const MAX_NETWORK_BYTES = 64 * 2 ** 20;

const STATION_NAME =
  /^(fire )?(station|sta\.?|company|engine) *(no\.? *|#)?\d+\w?$|\bfire ?(station|house|hall)( *#?\d+)?$/i;

/** The format has no class. This one decides only how a road is drawn. */
function classOf(speedMph: number): RoadClass {
  if (speedMph >= 45) return 'primary';
  if (speedMph >= 40) return 'secondary';
  return speedMph >= 30 ? 'tertiary' : 'residential';
}

function attributesOf({ speedMph, lanes, median }: Link): RoadAttributes {
  return {
    roadClass: classOf(speedMph),
    access: 'public',
    speedMps: speedMph * MPS_PER_MPH,
    lanes,
    median,
    speedOrigin: 'source',
    lanesOrigin: 'source',
    medianOrigin: 'source',
  };
}

/** Keeps the roads with an end in the box. */
function clipped(network: Network, bbox: Bbox): Network {
  const inside = network.intersections.map(({ position }) => position && bboxContains(bbox, position));
  const links = network.links.filter(({ source, target }) => inside[source] || inside[target]);
  const kept = [...new Set(links.flatMap(({ source, target }) => [source, target]))];
  const newIndex = new Map(kept.map((index, i) => [index, i]));
  return {
    ...network,
    intersections: kept.map((index) => network.intersections[index]),
    links: links.map((link) => ({
      ...link,
      source: newIndex.get(link.source) ?? 0,
      target: newIndex.get(link.target) ?? 0,
    })),
  };
}

/** Reads the network format of Brady & Park: named intersections, and two-way roads between them. */
export function networkFacts(json: unknown, from: { fileName: string; name: string; bbox?: Bbox }): MapFacts {
  const facts = emptyFacts(from.name);
  let network = parseNetwork(json, from.fileName);
  const names = streetNames(network);
  const links = network.links.map((link, i) => ({ ...link, name: names[i] }));
  network.links = links.filter(({ source, target }) => source !== target);
  countSkipped(facts.meta, 'roads that end where they start', links.length - network.links.length);

  const unplaced = network.intersections.filter(({ position }) => !position).length;
  if (unplaced > 0) {
    const lack = `${unplaced} of the ${network.intersections.length} intersections have no coordinates`;
    if (from.bbox) throw new TurnoutError('bad-input', `${from.fileName} cannot be cut to a box: ${lack}.`);
    facts.meta.positions = 'schematic';
    facts.meta.warnings.push(`${lack}, so the map is a schematic.`);
  } else if (network.approximate) facts.meta.positions = 'approximate';
  if (from.bbox) network = clipped(network, from.bbox);

  const positions = positionsOf(network);
  facts.vertexLon = positions.map(([lon]) => lon);
  facts.vertexLat = positions.map(([, lat]) => lat);
  facts.roads = network.links.map((link) => ({
    vertices: [link.source, link.target],
    attributes: attributesOf(link),
    label: { name: link.name ?? '' },
    lengthM: link.distanceFt * M_PER_FT,
  }));
  for (const [vertex, { name, control }] of network.intersections.entries()) {
    facts.namedJunctions.push({ vertex, name });
    facts.controls.push({ vertex, control });
    const isStation = !name.includes('@') && STATION_NAME.test(name);
    if (isStation) facts.places.push({ kind: 'station', name, ...toPoint(positions[vertex]) });
  }
  return facts;
}
