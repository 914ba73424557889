import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

export interface StationPanel {
  id: string;
  title: string;
  icon: LucideIcon;
  /** Usually a run of `<Section>`s. */
  Panel: ComponentType;
  /** Takes the whole area, with no heading, margin or scrolling: for a panel built round a map. */
  fill?: boolean;
}

/** The cab screen's places for a feature's parts. Each part reads the stores itself, and may draw nothing. */
export interface CabParts {
  /** On the map, under the route. */
  MapLayer?: ComponentType;
  /** A few words on the call card, after the cross streets. */
  CallDetail?: ComponentType;
  /** A NoteTile at the foot of the call card. */
  CallNote?: ComponentType;
  /** In the route's card, above the turns. */
  TripDetail?: ComponentType;
  /** Under the last turn. */
  TripAction?: ComponentType;
  /** Right under the search box, between calls: what the crew is likely to do next. */
  IdleAction?: ComponentType;
  /** Lower in that column. */
  IdleCard?: ComponentType;
  /** Among the badges over the map. */
  Status?: ComponentType;
  /** Over the top of the map, for something that needs an answer. */
  Prompt?: ComponentType;
  /** In the dock. */
  RunTool?: ComponentType;
}

/** What one folder adds to the window. */
export interface Feature extends CabParts {
  /** Runs once, when the engine has first answered. */
  connect?: () => void;
  panels?: StationPanel[];
}
