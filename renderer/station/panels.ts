import { House, Map, Route, SunMoon } from 'lucide-react';
import type { StationPanel } from '../app/feature';
import { FEATURES } from '../app/features';
import { RoutingPanel } from '../routing/RoutingPanel';
import { DisplayPanel } from './DisplayPanel';
import { HomePanel } from './HomePanel';
import { MapPanel } from './MapPanel';

/** The Station screen's panels, in the order of its list. */
export const PANELS: StationPanel[] = [
  { id: 'map', title: 'Map', icon: Map, Panel: MapPanel },
  { id: 'home', title: 'Home station', icon: House, Panel: HomePanel },
  ...FEATURES.flatMap(({ panels = [] }) => panels),
  { id: 'routing', title: 'Routing', icon: Route, Panel: RoutingPanel },
  { id: 'display', title: 'Display', icon: SunMoon, Panel: DisplayPanel },
];
