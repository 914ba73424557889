import { House, Map, Route, SunMoon } from 'lucide-react';
import type { StationPanel } from '../app/feature';
import { FEATURES } from '../app/features';
import { RoutingPanel } from '../routing/RoutingPanel';
import { DisplayPanel } from './DisplayPanel';
import { HomePanel } from './HomePanel';
import { MapPanel } from './MapPanel';
import { HOME_PANEL } from './NeedsHome';

export const PANELS: StationPanel[] = [
  { id: 'map', title: 'Map', icon: Map, Panel: MapPanel },
  { id: HOME_PANEL, title: 'Home station', icon: House, Panel: HomePanel, fill: true },
  { id: 'routing', title: 'Routing', icon: Route, Panel: RoutingPanel },
  { id: 'display', title: 'Display', icon: SunMoon, Panel: DisplayPanel },
  ...FEATURES.flatMap(({ panels = [] }) => panels),
];

/** In the order in which a laptop is set up. */
const HEADINGS = {
  'Map and routes': ['map', 'import', 'health', 'routing'],
  'This rig': [HOME_PANEL, 'apparatus', 'dispatch', 'gps', 'display', 'laptop'],
  'Local knowledge': ['editor', 'survey', 'lists', 'learn'],
  'Plan and train': ['book', 'coverage', 'drill'],
};

const unlisted = PANELS.filter(({ id }) => !Object.values(HEADINGS).flat().includes(id));

/** The Station screen's list. A panel that no heading names comes last. */
export const GROUPS = Object.entries(HEADINGS).map(([heading, ids], index, all) => ({
  heading,
  panels: [
    ...ids.flatMap((id) => PANELS.filter((panel) => panel.id === id)),
    ...(index === all.length - 1 ? unlisted : []),
  ],
}));
