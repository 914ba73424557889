import { Slot } from '../app/features';
import { CompareLayer } from '../compare/CompareLayer';
import { MapView, NetworkLayer, Pin } from '../map';
import { useMapInfo, useUnits } from '../state/app';
import { useTheme } from '../theme/theme';
import { TripLayer } from '../trip/TripLayer';
import { touchMap, useCabView } from './cab-view';
import type { Padding } from './use-open-area';

/** The map and its layers, lowest first. */
export function CabMap({ padding }: { padding: Padding }) {
  const network = useCabView((view) => view.network);
  const touched = useCabView((view) => view.touched);
  return (
    <MapView info={useMapInfo()} theme={useTheme()} units={useUnits()} padding={padding} onTouch={touchMap}>
      {network && <NetworkLayer />}
      <Slot name="MapLayer" />
      <CompareLayer />
      <TripLayer />
      {touched && <Pin kind="turn" at={touched} />}
    </MapView>
  );
}
