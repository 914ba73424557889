import { useEffect, useMemo } from 'react';
import { call } from '../../bridge';
import type { TileSource } from '../canvas/tile-layer';
import { useTiles } from '../canvas/use-tiles';
import { useMapContext } from '../context';
import { LabelLayer } from '../labels/label-layer';
import { PALETTES } from '../palette';
import { drawBasemapTile } from './draw-tile';

export function Basemap() {
  const { stage, info, theme } = useMapContext();
  // A new object for each map, so that both layers start afresh.
  const look = useMemo(() => ({ mapId: info.id, palette: PALETTES[theme] }), [info.id, theme]);
  const source = useMemo(
    (): TileSource => async (address) => {
      const tile = await call('tiles.basemap', address);
      return (pen) => drawBasemapTile(pen, tile, address.zoom, look.palette);
    },
    [look],
  );
  useTiles('basemap', source);
  useEffect(() => {
    const labels = new LabelLayer(stage, look.palette);
    return () => labels.remove();
  }, [stage, look]);
  return null;
}
