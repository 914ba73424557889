import { PbfSource } from '../../electron/importers/osm/pbf-source';

/** Metres or kilograms. Deliberately its own reading of the tags, so that it shares no mistake with the importer. */
function limitOf(text: string | undefined, isWeight: boolean): number {
  const feet = /^(\d+)'\s*(?:(\d+)(?:"|''))?$/.exec(text ?? '');
  if (feet) return Number(feet[1]) * 0.3048 + Number(feet[2] ?? 0) * 0.0254;
  const [, digits, unit] = /^(\d+(?:[.,]\d+)?)\s*(\w*)$/.exec(text ?? '') ?? [];
  const scale = isWeight ? { '': 1000, t: 1000, st: 907.18, lbs: 0.45359, kg: 1 } : { '': 1, m: 1, ft: 0.3048 };
  return Number(digits?.replace(',', '.')) * scale[unit] || Infinity;
}

function exceededLimits(tags, rig): string[] {
  const sizes = {
    maxheight: rig.heightFt * 0.3048,
    maxwidth: rig.widthFt * 0.3048,
    maxlength: rig.lengthFt * 0.3048,
    maxweight: rig.weightLb * 0.45359,
  };
  return Object.entries(sizes)
    .flatMap(([key, size]) =>
      [key, `${key}:physical`].filter((name) => size > limitOf(tags[name], key === 'maxweight') + 0.001),
    )
    .map((key) => `${key}=${tags[key]}`);
}

function isWrongWay(tags, forward: boolean, responding: boolean): boolean {
  if (responding && tags['oneway:emergency'] === 'no') return false;
  if (tags.oneway === '-1') return forward;
  const implied = tags.oneway === undefined && (tags.junction === 'roundabout' || tags.highway === 'motorway');
  return !forward && (implied || ['yes', 'true', '1'].includes(tags.oneway));
}

/** The points of a restriction in driving order: one before the via part, all of that, and one after. */
function pointsOf(relation, ways, positions): string[] | undefined {
  const members = (role) => relation.members.filter((member) => member.role === role);
  const [from, to] = [members('from'), members('to')].map((list) =>
    list.length === 1 ? ways.get(list[0].id)?.points : undefined,
  );
  const vias = members('via').map(({ kind, id }) => (kind === 'node' ? [positions.get(id)] : ways.get(id)?.points));
  if (!from || !to || vias.length === 0 || vias.includes(undefined)) return undefined;
  const bothWays = (points) => [points, [...points].reverse()];
  for (const approach of bothWays(from)) {
    let points = approach.slice(-2);
    for (const [i, part] of [...vias, to].entries()) {
      const onward = points && bothWays(part).find(([first]) => first === points.at(-1));
      points = onward && [...points, ...onward.slice(1, i === vias.length ? 2 : undefined)];
    }
    if (points) return points;
  }
  return undefined;
}

/** Checks a route's line against an OSM file itself, never against a pack. A part-way piece at an end is passed over. */
export async function rawOsmChecker(path: string) {
  const [positions, nodeTags, ways, relations] = [new Map(), new Map(), new Map(), []];
  const sink = {
    node(id, lonE7, latE7, tags) {
      positions.set(id, `${lonE7},${latE7}`);
      if (tags) nodeTags.set(`${lonE7},${latE7}`, tags);
    },
    way: ({ id, nodeIds, tags }) =>
      tags.highway && ways.set(id, { id, tags, points: nodeIds.map((node) => positions.get(node)) }),
    relation: (relation) =>
      relation.tags.type === 'restriction' && relation.tags.restriction && relations.push(relation),
  };
  await new PbfSource(path).scan(sink, () => {});

  const add = (map, key, item) => map.get(key)?.push(item) ?? map.set(key, [item]);
  const [pieces, restrictions] = [new Map(), new Map()];
  for (const way of ways.values()) {
    way.points.slice(1).forEach((point, i) => {
      add(pieces, `${way.points[i]} ${point}`, { way, forward: true });
      add(pieces, `${point} ${way.points[i]}`, { way, forward: false });
    });
  }
  for (const relation of relations) {
    const points = pointsOf(relation, ways, positions);
    const isTimed = Object.keys(relation.tags).some((key) => /^(day|hour)_on$/.test(key));
    if (points && !isTimed) add(restrictions, `${points[0]} ${points[1]}`, { ...relation, points });
  }

  const nodes = new Set(positions.values());
  return function faultsOf(coordinates, rig, responding: boolean): string[] {
    const line = coordinates
      .map((pair) => pair.map((degrees) => Math.round(degrees * 1e7)).join())
      .filter((point, i, all) => point !== all[i - 1])
      .filter((point, i, all) => nodes.has(point) || (i > 0 && i < all.length - 1));
    return line.slice(1).flatMap((point, i) => {
      const key = `${line[i]} ${point}`;
      const onWays = (pieces.get(key) ?? []).map(({ way, forward }) =>
        [...(isWrongWay(way.tags, forward, responding) ? ['wrong way'] : []), ...exceededLimits(way.tags, rig)].map(
          (fault) => `${fault} on way ${way.id}`,
        ),
      );
      const onRoad = onWays.sort((a, b) => a.length - b.length)[0] ?? [`no way joins ${key}`];
      const atNode =
        i > 0 ? exceededLimits(nodeTags.get(line[i]) ?? {}, rig).map((fault) => `${fault} at ${line[i]}`) : [];
      const exceptions = [...(responding ? ['emergency'] : []), ...(rig.weightLb < 7700 ? ['motorcar'] : [])];
      const binding = (restrictions.get(key) ?? []).filter(
        ({ tags }) => !exceptions.some((name) => tags.except?.includes(name)),
      );
      const follows = ({ points }) => points.every((expected, j) => line[i + j] === expected);
      const leaves = ({ points }) => points.some((expected, j) => i + j < line.length && line[i + j] !== expected);
      const orders = binding.filter(({ tags }) => tags.restriction.startsWith('only_'));
      const broken = [
        ...binding.filter((rule) => /^no_(?!.*on_red)/.test(rule.tags.restriction) && follows(rule)),
        ...(orders.every(leaves) ? orders : []),
      ];
      return [
        ...onRoad,
        ...atNode,
        ...broken.map(({ id, tags }) => `banned turn: ${tags.restriction}, relation ${id}`),
      ];
    });
  };
}
