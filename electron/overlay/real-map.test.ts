import { expect, it } from 'vitest';
import { distanceM, offsetBy, pointAlong, projectOnLine, lineLengthM } from '../../shared/geometry';
import { pointGeometry } from '../../shared/overlay/edit';
import { isPublicRoad } from '../../shared/road';
import { seededRandom } from '../../tests/support/random-town';
import { describeWithRealData } from '../../tests/support/real-data';
import { osmFile } from '../../tests/support/real-packs';
import { readFacts } from '../importers';
import { buildPack } from '../map/build-pack';
import { alongLink, attributesOf, nodeLocation, segmentCount, segmentLine, streetOf } from '../map/graph';
import { anchored } from './anchor';
import { OverlayApplier } from './apply';
import { pathLine, pieceOf } from './fit/walk';

const MOVE_M = 3;

/** The same ground as another import would give it: renumbered, cut elsewhere, some ways reversed, every node moved. */
function reimported(facts, random) {
  const shuffled = (items) =>
    items
      .map((item) => [random.next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const number = shuffled([...Array(facts.vertexLon.length).keys()]);
  const [vertexLon, vertexLat] = [[...facts.vertexLon], [...facts.vertexLat]];
  number.forEach((to, from) => {
    const [angle, awayM] = [random.next() * 2 * Math.PI, Math.sqrt(random.next()) * MOVE_M];
    const at = [facts.vertexLon[from], facts.vertexLat[from]];
    [vertexLon[to], vertexLat[to]] = offsetBy(at, awayM * Math.cos(angle), awayM * Math.sin(angle));
  });
  const roads = facts.roads.flatMap((road) => {
    const vertices = Array.from(road.vertices, (vertex) => number[vertex]);
    if (!road.attributes.oneWay && random.next() < 0.5) vertices.reverse();
    const cut = Math.floor(random.next() * vertices.length);
    const parts = [vertices.slice(0, cut + 1), vertices.slice(cut)].filter((part) => part.length > 1);
    return parts.map((part) => ({ ...road, vertices: part }));
  });
  const marks = (list) => list.map((mark) => ({ ...mark, vertex: number[mark.vertex], direction: undefined }));
  const [controls, barriers] = [marks(facts.controls), marks(facts.barriers)];
  return { ...facts, vertexLon, vertexLat, roads: shuffled(roads), controls, barriers, exits: [], restrictions: [] };
}

function randomEdits({ graph }, random, count) {
  const segments = [...Array(segmentCount(graph)).keys()].filter((s) => graph.segmentLengthM[s] > 30);
  const streets = segments.filter((segment) => isPublicRoad(attributesOf(graph, segment)));
  const junctions = [...graph.nodeIsJunction.keys()].filter((node) => graph.nodeIsJunction[node]);
  const middle = (line) => pointGeometry(pointAlong(line, lineLengthM(line) / 2));
  const stretch = () => {
    const segment = random.pick(streets);
    const edge = 2 * segment + (attributesOf(graph, segment).oneWay === 'backward' ? 1 : 0);
    const edges = [...alongLink(graph, edge, Infinity)].map(([each]) => pieceOf(each));
    return { type: 'LineString', coordinates: pathLine(graph, edges) };
  };
  return Array.from({ length: count }, () => [
    { kind: 'closure', geometry: middle(segmentLine(graph, random.pick(segments))) },
    { kind: 'closure', geometry: stretch() },
    { kind: 'road', geometry: stretch(), lanes: 4 },
    { kind: 'control', geometry: pointGeometry(nodeLocation(graph, random.pick(junctions))), control: 'stop' },
  ]).flat();
}

/** How far the one's points stray from the other's lines. */
const strayM = (these, those) =>
  Math.max(...these.flat().map((point) => Math.min(...those.map((line) => projectOnLine(line, point).offsetM))));

describeWithRealData('edits on a new import', () => {
  it('attach to the same roads of Reisterstown', async () => {
    const facts = await readFacts([osmFile('us-md-reisterstown')]);
    const random = seededRandom(7);
    const [first, second] = [buildPack(facts), buildPack(reimported(facts, random))];
    const entries = randomEdits(first, random, 100).map((edit, i) => ({
      id: String(i),
      edit: anchored(edit, first.graph, first),
    }));
    const [before, after] = [first, second].map((pack) => new OverlayApplier(pack).apply(entries));
    const closedStreets = ({ closures, ground }, id) => {
      const { pieces = [] } = closures.find((closure) => closure.id === id) ?? {};
      return [...new Set(pieces.map(({ segment }) => streetOf(ground, segment)))].sort().join();
    };
    const faults = entries.flatMap(({ id, edit }) => {
      const [was, is] = [before.findings.get(id), after.findings.get(id)];
      let fault = was.problem ?? is.problem;
      if (!fault && edit.kind === 'control') {
        const node = nodeLocation(after.ground, is.subject);
        const wanted = nodeLocation(before.ground, was.subject);
        const isSame = [...after.ground.nodeCrossing.keys()].some(
          (n) =>
            after.ground.nodeCrossing[n] === is.subject &&
            distanceM(nodeLocation(after.ground, n), edit.geometry.coordinates) <= MOVE_M + 0.1,
        );
        if (!isSame) fault = `moved ${distanceM(node, wanted)} m`;
      } else if (!fault) {
        const apartM = Math.max(strayM(was.lines, is.lines), strayM(is.lines, was.lines));
        if (apartM > 2 * MOVE_M) fault = `moved ${apartM} m`;
        if (closedStreets(before, id) !== closedStreets(after, id)) fault = `closes ${closedStreets(after, id)}`;
      }
      return fault ? [`${id} ${edit.kind} ${edit.geometry.type} on ${edit.streets}: ${fault}`] : [];
    });
    expect(faults).toEqual([]);
  });
});
