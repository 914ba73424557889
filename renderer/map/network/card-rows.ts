import type { Inspection } from '../../../shared/contract/tiles';
import type { Access, Median, Origin, RoadAttributes, RoadClass } from '../../../shared/road';
import { formatDistance, formatSize, formatSpeed, formatWeight, type Units } from '../../../shared/units';
import { CONTROL_SYMBOLS } from './symbols';

export interface Card {
  title: string;
  subtitle: string;
  rows: { name: string; value: string; origin?: Origin }[];
}

export const ORIGIN_NAMES: Record<Origin, string> = {
  source: 'From source',
  inferred: 'Guessed',
  overlay: 'Department',
};

const MEDIAN_NAMES: Record<Median, string> = { soft: 'Soft', no: 'None', hard: 'Hard' };
const ACCESS_NOTES: Record<Access, string> = {
  public: '',
  destination: 'Local traffic only',
  private: 'Private',
  closed: 'Closed',
};
const CLASS_NAMES: Record<RoadClass, string> = {
  motorway: 'Freeway',
  trunk: 'Highway',
  primary: 'Primary road',
  secondary: 'Secondary road',
  tertiary: 'Collector road',
  unclassified: 'Local road',
  residential: 'Residential street',
  livingStreet: 'Shared street',
  service: 'Service road',
  alley: 'Alley',
  track: 'Track',
  parkingAisle: 'Parking aisle',
  driveway: 'Driveway',
  path: 'Path open to vehicles',
};

function notesOf(road: RoadAttributes): string[] {
  return [
    road.oneWay && (road.contraflow ? 'One-way, except when responding' : 'One-way'),
    road.divided && 'Divided',
    road.ramp && 'Ramp',
    road.roundabout && 'Roundabout',
    road.bridge && 'Bridge',
    road.tunnel && 'Tunnel',
    road.unpaved && 'Unpaved',
    ACCESS_NOTES[road.access],
    road.emergencyAccess && 'Open to emergency vehicles',
    road.truckBan && 'No trucks',
    road.avoid && 'Avoided by the department',
  ].filter((note): note is string => !!note);
}

function limitsOf({ limits = {} }: RoadAttributes, units: Units): string[] {
  return [
    limits.heightM && `${formatSize(limits.heightM, units)} high`,
    limits.widthM && `${formatSize(limits.widthM, units)} wide`,
    limits.lengthM && `${formatSize(limits.lengthM, units)} long`,
    limits.weightKg && formatWeight(limits.weightKg, units),
    ...(limits.unreadable ?? []).map((text) => `unreadable (${text})`),
  ].filter((limit): limit is string => !!limit);
}

export function cardOf(found: Inspection, units: Units): Card {
  if (found.kind === 'intersection') {
    const row = { name: 'Control', value: CONTROL_SYMBOLS[found.control].name, origin: found.controlOrigin };
    return { title: found.name || 'Unnamed roads', subtitle: 'Intersection', rows: [row] };
  }
  const { label, attributes: road } = found;
  const [title = 'Unnamed road', ...otherNames] = [label.name, ...(label.refs ?? [])].filter(Boolean);
  const rows: Card['rows'] = [
    { name: 'Speed', value: formatSpeed(road.speedMps, units), origin: road.speedOrigin },
    {
      name: 'Lanes',
      value: road.oneWay && !road.divided ? `${road.lanes}` : `${road.lanes} in all`,
      origin: road.lanesOrigin,
    },
    { name: 'Median', value: MEDIAN_NAMES[road.median], origin: road.medianOrigin },
    { name: 'Length', value: formatDistance(found.lengthM, units) },
    { name: 'Limits', value: limitsOf(road, units).join(', ') },
    { name: 'Notes', value: notesOf(road).join(', ') },
  ];
  return {
    title,
    subtitle: [CLASS_NAMES[road.roadClass], ...otherNames].join(' · '),
    rows: rows.filter((row) => row.value),
  };
}
