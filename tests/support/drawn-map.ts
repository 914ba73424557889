import type { MapFacts } from '../../electron/importers/facts';
import { UNITS_PER_DEGREE, type OsmMember, type Tags } from '../../electron/importers/osm/elements';
import { OsmData } from '../../electron/importers/osm/osm-data';
import { osmToFacts } from '../../electron/importers/osm/to-facts';
import { offsetBy, toPoint, type LonLat, type Point } from '../../shared/geometry';

type Names = string | string[];

export interface DrawnRelation {
  /** `type` is `restriction` unless given. */
  tags: Tags;
  from?: Names;
  /** One character is a node; more is a way. */
  via?: Names;
  to?: Names;
  outer?: Names;
  inner?: Names;
}

export interface Drawing {
  /** Each key spells its way's nodes, in order. */
  ways: Record<string, Tags>;
  nodes?: Record<string, Tags>;
  relations?: DrawnRelation[];
  /** Metres per character, both across and down. */
  gridM?: number;
  /** The top left corner. It is in the US unless given, which decides the default speeds. */
  origin?: LonLat;
}

export interface DrawnMap {
  facts: MapFacts;
  at(letter: string): Point;
}

const ROLES = ['from', 'via', 'to', 'outer', 'inner'] as const;

/**
 * Runs a map drawn in ASCII, north up, through the OSM importer. Letters and digits are points, and every other
 * character is decoration. A way may spell a letter that is not drawn only as `?`, which is a node that the file lacks.
 */
export function drawMap(ascii: string, drawing: Drawing): DrawnMap {
  const { ways, nodes = {}, relations = [], gridM = 100, origin = [-78.5, 38.1] } = drawing;
  const data = new OsmData();
  const rows = ascii.split('\n').filter((row, i, all) => row.trim() || all.slice(0, i).join('').trim());
  const indent = Math.min(...rows.filter((row) => row.trim()).map((row) => row.search(/\S/)));
  for (const [row, text] of rows.entries()) {
    for (const { 0: letter, index } of text.matchAll(/[A-Za-z0-9]/g)) {
      if (data.nodeIds.has(letter.charCodeAt(0))) throw new Error(`${letter} is drawn twice`);
      const position = offsetBy(origin, (index - indent) * gridM, -row * gridM);
      const [lonE7, latE7] = position.map((degrees) => Math.round(degrees * UNITS_PER_DEGREE));
      data.addNode(letter.charCodeAt(0), lonE7, latE7, nodes[letter]);
    }
  }

  const nodeId = (letter: string) => {
    if (letter !== '?' && !data.nodeIds.has(letter.charCodeAt(0))) throw new Error(`${letter} is not drawn`);
    return letter.charCodeAt(0);
  };
  const wayId = (name: string) => {
    if (!(name in ways)) throw new Error(`There is no way ${name}`);
    return Object.keys(ways).indexOf(name) + 1;
  };
  Object.keys(nodes).forEach(nodeId);
  for (const [name, tags] of Object.entries(ways))
    data.addWay({ id: wayId(name), nodeIds: [...name].map(nodeId), tags });
  for (const [index, relation] of relations.entries()) {
    const members = ROLES.flatMap((role) =>
      [relation[role] ?? []]
        .flat()
        .map((name): OsmMember =>
          name.length === 1 ? { kind: 'node', id: nodeId(name), role } : { kind: 'way', id: wayId(name), role },
        ),
    );
    data.addRelation({ id: index + 1, members, tags: { type: 'restriction', ...relation.tags } });
  }

  return {
    facts: osmToFacts(data, 'Drawn map'),
    at: (letter) => toPoint(data.position(data.nodeIds.indexOf(nodeId(letter)))),
  };
}

/** "highway=service, access=no" as tags, to keep a table's rows short. */
export function tagsOf(text: string): Tags {
  return Object.fromEntries(text.split(', ').map((pair) => pair.split('=')));
}
