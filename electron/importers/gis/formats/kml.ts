import { SaxesParser } from 'saxes';
import { messageOf, TurnoutError } from '../../../../shared/errors';
import { collected, layerOfFeatures, refusal } from '../layer';
import type { Feature, Layer, Position, Shape } from '../layer';

const MAX_DEPTH = 64;
const SHAPES = new Map<string | undefined, Shape['type']>([
  ['Point', 'point'],
  ['LineString', 'line'],
  ['LinearRing', 'area'],
]);
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'", nbsp: ' ' };

function positionsOf(text: string): Position[] {
  const tuples = text.trim().replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ');
  return tuples.map((tuple) => {
    const [x, y = NaN, z] = tuple.split(',').map((number) => Number(number || NaN));
    return [x, y, z];
  });
}

/** ArcGIS puts a feature's values in its description, as a table of two columns. */
function describedValues(html: string): [string, string][] {
  const plain = (cell: string) =>
    cell
      .replace(/^[^<>]*>|<[^<>]*>/g, '')
      .replace(/&(amp|lt|gt|quot|apos|#39|nbsp);/g, (_, name: string) => ENTITIES[name])
      .trim();
  const rows = html.split(/<tr\b/i).map((row) => row.split(/<t[dh]\b/i).slice(1));
  return rows.filter((cells) => cells.length === 2).map(([name, value]) => [plain(name), plain(value)]);
}

/** One layer for each folder. */
export function readKml(xml: string, name: string, label: string): Layer[] {
  const parser = new SaxesParser();
  const path: string[] = [];
  const folderNames: string[] = [];
  const folders = new Map<string, Feature[]>();
  let [text, key, linked] = ['', '', false];
  let [values, shapes]: [Map<string, string>, Shape[]] = [new Map(), []];

  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name: qualified, attributes }) => {
    const tag = qualified.replace(/^.*:/, '');
    if (path.push(tag) > MAX_DEPTH) throw refusal(label, `it is nested more than ${MAX_DEPTH} deep`);
    text = '';
    if (tag === 'Placemark') [values, shapes] = [new Map(), []];
    else if (tag === 'Data' || tag === 'SimpleData') key = attributes.name ?? '';
    else if (tag === 'Folder') folderNames.push('');
  });
  parser.on('closetag', () => {
    const [tag, parent] = [path.pop(), path.at(-1)];
    const type = SHAPES.get(parent);
    if (tag === 'coordinates' && type) shapes.push({ type, parts: [positionsOf(text)] });
    else if (tag === 'SimpleData' || (tag === 'value' && parent === 'Data')) values.set(key, text);
    else if (tag === 'href' && path.includes('NetworkLink')) linked ||= text.includes('://');
    else if (tag === 'name' && parent === 'Folder') folderNames[folderNames.length - 1] = text.trim();
    else if (tag === 'name' && parent === 'Placemark') values.set('Placemark name', text);
    else if (tag === 'description' && parent === 'Placemark') {
      const table = describedValues(text);
      for (const [column, value] of table) if (!values.has(column)) values.set(column, value);
      if (table.length === 0) values.set('Description', text);
    } else if (tag === 'Folder') folderNames.pop();
    else if (tag === 'Placemark') {
      const folder = folderNames.at(-1) || name;
      const features = folders.get(folder) ?? [];
      features.push({ shape: collected(shapes), values: Object.fromEntries(values) });
      folders.set(folder, features);
    }
  });
  try {
    parser.write(xml.trimStart()).close();
  } catch (error) {
    if (error instanceof TurnoutError) throw error;
    throw refusal(label, `its XML is damaged at line ${parser.line}: ${messageOf(error).replace(/^[\d: ]+|\.$/g, '')}`);
  }
  if (linked && folders.size === 0) throw refusal(label, 'it only links to data elsewhere; ask for the data itself');
  return [...folders].map(([folder, features]) => {
    const about = folders.size > 1 ? { name: folder, label: `${label}/${folder}` } : { name, label };
    return layerOfFeatures(features, { ...about, crs: 'EPSG:4326' });
  });
}
