import type { RoadLabel } from '../../../../shared/road';
import type { Tags } from '../elements';
import { firstOf, listOf } from './values';

const ALIAS_KEYS = [
  ...['alt_name', 'official_name', 'short_name', 'loc_name', 'old_name', 'reg_name', 'nat_name', 'bridge:name'],
  ...['name:en', 'name:left', 'name:right', 'name_1', 'name_2', 'alt_name_1'],
];

/** What the sign says to traffic that follows the way. */
function parseDestination(tags: Tags, oneWay?: 'forward' | 'backward'): string {
  const signed = (key: string) => listOf((oneWay && tags[`${key}:${oneWay}`]) ?? tags[key]);
  const parts = ['destination:ref', 'destination:street', 'destination'].flatMap(signed);
  return [...new Set(parts)].join(', ');
}

export function parseLabel(tags: Tags, oneWay?: 'forward' | 'backward'): RoadLabel {
  const [name = '', ...others] = listOf(tags.name ?? firstOf(tags, ['name:en', 'name:right', 'name:left']));
  const label: RoadLabel = { name };
  if (tags.ref) label.refs = listOf(tags.ref);
  for (const key of ALIAS_KEYS) if (tags[key]) others.push(...listOf(tags[key]));
  const aliases = others.filter((alias, i) => alias !== name && others.indexOf(alias) === i);
  if (aliases.length > 0) label.aliases = aliases;
  const destination = oneWay || tags.highway?.endsWith('_link') ? parseDestination(tags, oneWay) : '';
  if (destination) label.destination = destination;
  if (tags['junction:ref']) label.exitRef = listOf(tags['junction:ref']).join('/');
  return label;
}
