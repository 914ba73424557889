import type { Map as LeafletMap } from 'leaflet';
import { createContext, useContext, useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Point } from '../../shared/geometry';
import type { MapInfo } from '../../shared/map-info';
import type { Units } from '../../shared/units';
import type { Stage } from './stage';

export type MapTheme = 'day' | 'night';

/** The pixels at each side of the map that panels cover. */
export interface Padding {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Resolves to true to keep a touch from the map's own `onTouch`. */
export type TouchClaim = (point: Point) => Promise<boolean>;

export interface MapContextValue {
  map: LeafletMap;
  stage: Stage;
  info: MapInfo;
  theme: MapTheme;
  units: Units;
  padding: Padding;
}

export const MapContext = createContext<MapContextValue | null>(null);

export function useMapContext(): MapContextValue {
  const value = useContext(MapContext);
  if (!value) throw new Error('Map layers must be children of <MapView>');
  return value;
}

export const useMap = (): LeafletMap => useMapContext().map;

/** The zoom and the centre's latitude, as of the last move. */
export function useView(): { zoom: number; lat: number } {
  const map = useMap();
  const [view, setView] = useState({ zoom: map.getZoom(), lat: map.getCenter().lat });
  useEffect(() => {
    const update = () => setView({ zoom: map.getZoom(), lat: map.getCenter().lat });
    update();
    map.on('moveend', update);
    return () => void map.off('moveend', update);
  }, [map]);
  return view;
}

/** Lets a long-lived Leaflet listener call the newest props without being bound again. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const ref = useRef(value);
  useLayoutEffect(() => {
    ref.current = value;
  });
  return ref;
}
