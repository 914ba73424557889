import { Fragment } from 'react';
import { toPoint } from '../../shared/geometry';
import type { Route } from '../../shared/route';
import { useMapContext } from './context';
import { Marker } from './Marker';
import { PALETTES } from './palette';
import { Line } from './Shapes';

interface RouteLineProps {
  route: Route;
  selected?: boolean;
  color?: string;
  dash?: string;
  label?: string;
  onTouch?: () => void;
}

export function RouteLine({ route, selected = false, color, dash, onTouch }: RouteLineProps) {
  const palette = PALETTES[useMapContext().theme];
  const points = route.geometry.coordinates;
  const pane = selected ? 'selectedRoute' : 'overlayPane';
  return (
    <Fragment key={pane}>
      <Line points={points} pane={pane} color={palette.route[1]} widthPx={selected ? 12 : 8} onTouch={onTouch} />
      <Line points={points} pane={pane} color={color ?? palette.route[0]} widthPx={selected ? 8 : 5} dash={dash} />
      {route.preemptionPoints.map((location, i) => (
        <Marker key={i} at={toPoint(location)} title="Pre-emption signal">
          <span className="map-preemption">P</span>
        </Marker>
      ))}
    </Fragment>
  );
}
