import { House, Map, Route, SunMoon, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { RoutingPanel } from '../routing/RoutingPanel';
import { DisplayPanel } from './DisplayPanel';
import { HomePanel } from './HomePanel';
import { MapPanel } from './MapPanel';

export interface StationPanel {
  id: string;
  title: string;
  icon: LucideIcon;
  /** Usually a run of `<Section>`s. */
  Panel: ComponentType;
  /** Takes the whole area, with no heading, margin or scrolling: for a panel built round a map. */
  fill?: boolean;
}

/** The Station screen's panels, in the order of its list. */
export const PANELS: StationPanel[] = [
  { id: 'map', title: 'Map', icon: Map, Panel: MapPanel },
  { id: 'home', title: 'Home station', icon: House, Panel: HomePanel },
  { id: 'routing', title: 'Routing', icon: Route, Panel: RoutingPanel },
  { id: 'display', title: 'Display', icon: SunMoon, Panel: DisplayPanel },
];
