import { useEffect, useRef } from 'react';
import { useMap } from '../context';
import type { PaneName } from '../stage';
import { TileLayer, type TileSource } from './tile-layer';

/** Fills a pane with tiles, and draws them again whenever `source` is a new function. */
export function useTiles(pane: PaneName, source: TileSource): void {
  const map = useMap();
  const layer = useRef<TileLayer>(null);
  useEffect(() => {
    const created = (layer.current = new TileLayer(map, pane));
    return () => created.remove();
  }, [map, pane]);
  useEffect(() => layer.current?.setSource(source), [map, pane, source]);
}
