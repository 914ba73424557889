import { countSkipped, type RestrictionFact, type RoadFact } from '../facts';
import type { OsmMember, OsmRelation } from './elements';
import { ABSENT } from './id-index';
import type { Conversion, RoadIndex } from './roads';
import { parseRestriction, type Rule } from './tags/restriction';

type Turn = Pick<RestrictionFact, 'from' | 'via' | 'to'>;

const MAX_MEMBERS = 64;

const passes = (road: RoadFact, vertex: number): boolean => Array.prototype.includes.call(road.vertices, vertex);
const endsOf = ({ vertices }: RoadFact): number[] => [vertices[0], vertices[vertices.length - 1]];

/** Puts the via roads in driving order, whatever order the relation lists them in. */
function chainFrom(roads: RoadFact[], start: number, via: number[]): { order: number[]; end: number } | undefined {
  const order: number[] = [];
  let end = start;
  while (order.length < via.length) {
    const next = via.find((road) => !order.includes(road) && endsOf(roads[road]).includes(end));
    if (next === undefined) return undefined;
    const [first, last] = endsOf(roads[next]);
    end = first === end ? last : first;
    order.push(next);
  }
  return { order, end };
}

/** `from` and `to` are the pieces of one way each. */
function turnViaRoads(roads: RoadFact[], fromPieces: number[], via: number[], toPieces: number[]): Turn | undefined {
  for (const start of via.flatMap((road) => endsOf(roads[road]))) {
    const from = fromPieces.find((road) => passes(roads[road], start));
    const chain = from === undefined ? undefined : chainFrom(roads, start, via);
    const to = chain && toPieces.find((road) => passes(roads[road], chain.end));
    if (from !== undefined && chain && to !== undefined) return { from, via: { roads: chain.order }, to };
  }
  return undefined;
}

function turnViaVertex(roads: RoadFact[], fromPieces: number[], vertex: number, toPieces: number[]): Turn | undefined {
  const [from, to] = [fromPieces, toPieces].map((pieces) => pieces.find((road) => passes(roads[road], vertex)));
  return from === undefined || to === undefined ? undefined : { from, via: { vertex }, to };
}

/** Each from-and-to pair that really connects through the via. */
function turnsOf({ data, facts: { roads } }: Conversion, index: RoadIndex, { members }: OsmRelation): Turn[] {
  if (members.length > MAX_MEMBERS) return [];
  const withRole = (role: string) =>
    members
      .filter((member) => member.role === role)
      .filter((member, i, all) => all.findIndex(({ id, kind }) => id === member.id && kind === member.kind) === i);
  const piecesOf = ({ kind, id }: OsmMember) => (kind === 'way' && index.roadsOfWay.get(id)) || [];
  const via = withRole('via');
  let connect: (from: number[], to: number[]) => Turn | undefined;
  if (via.length === 1 && via[0].kind === 'node') {
    const vertex = index.vertexOfNode[data.nodeIds.indexOf(via[0].id)] ?? ABSENT;
    connect = (from, to) => turnViaVertex(roads, from, vertex, to);
  } else if (via.every((member) => piecesOf(member).length === 1)) {
    connect = (from, to) => turnViaRoads(roads, from, via.flatMap(piecesOf), to);
  } else return [];
  return withRole('from').flatMap((from) =>
    withRole('to').flatMap((to) => connect(piecesOf(from), piecesOf(to)) ?? []),
  );
}

/** "Only A" and "only B" together would ban everything, so "only A or B" becomes a ban on each other road. */
function banOtherRoads(roads: RoadFact[], rule: Rule, allowed: Turn[]): RestrictionFact[] {
  const [{ from, via, to: firstTo }] = allowed;
  const lastVia = 'roads' in via ? via.roads[via.roads.length - 1] : undefined;
  const vertex =
    'vertex' in via ? via.vertex : endsOf(roads[lastVia ?? from]).find((end) => passes(roads[firstTo], end));
  return roads.flatMap((road, to) =>
    passes(road, vertex ?? ABSENT) && !allowed.some((turn) => turn.to === to)
      ? [{ ...rule, only: false, turn: to === from ? 'u-turn' : undefined, from, via, to }]
      : [],
  );
}

function restrictionsOf(roads: RoadFact[], rule: Rule, turns: Turn[]): RestrictionFact[] {
  return [...new Set(turns.map((turn) => turn.from))].flatMap((from) => {
    const own = turns.filter((turn) => turn.from === from);
    return rule.only && own.length > 1 ? banOtherRoads(roads, rule, own) : own.map((turn) => ({ ...rule, ...turn }));
  });
}

export function addRestrictions(conversion: Conversion, index: RoadIndex): void {
  const { data, facts, bbox } = conversion;
  for (const relation of data.relations.values()) {
    const rules = parseRestriction(relation.tags);
    if (rules?.length === 0) continue;
    const turns = rules ? turnsOf(conversion, index, relation) : [];
    for (const rule of rules ?? []) facts.restrictions.push(...restrictionsOf(facts.roads, rule, turns));
    if (turns.length > 0) continue;
    const ways = relation.members.filter(({ kind }) => kind === 'way');
    // Extracts carry restrictions from beyond their edge, and some restrictions are on paths: neither is a fault here.
    const onRoads = ways.filter(({ id }) => index.roadsOfWay.has(id)).length;
    const onPath = ways.some(({ id }) => data.ways.get(id)?.tags.highway && !index.roadsOfWay.has(id));
    const elsewhere = onPath || (ways.length > 0 && (bbox ? onRoads < ways.length : onRoads === 0));
    if (!elsewhere) countSkipped(facts.meta, 'broken turn restrictions');
    else if (!bbox) countSkipped(facts.meta, 'turn restrictions on roads that are not in the map');
  }
}
