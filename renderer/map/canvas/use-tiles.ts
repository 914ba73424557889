import { useEffect, useRef } from 'react';
import { useMapContext } from '../context';
import type { PaneName } from '../stage';
import { TileLayer, type TileSource } from './tile-layer';

/** Fills a pane with tiles, and draws them again whenever `source` is a new function. */
export function useTiles(pane: PaneName, source: TileSource): void {
  const { map, theme } = useMapContext();
  const layer = useRef<TileLayer>(null);
  // A new layer for each theme: day tiles left standing while night ones load would glare in a dark cab.
  useEffect(() => {
    const created = (layer.current = new TileLayer(map, pane));
    return () => created.remove();
  }, [map, pane, theme]);
  useEffect(() => layer.current?.setSource(source), [map, pane, theme, source]);
}
