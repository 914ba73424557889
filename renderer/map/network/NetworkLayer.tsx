import './network.css';
import { X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Inspection } from '../../../shared/contract/tiles';
import { call } from '../../bridge';
import type { TileSource } from '../canvas/tile-layer';
import { useTiles } from '../canvas/use-tiles';
import { useMapContext, type TouchClaim } from '../context';
import { Marker } from '../Marker';
import { Line } from '../Shapes';
import { cardOf, ORIGIN_NAMES } from './card-rows';
import { Legend } from './Legend';
import { drawControls, drawNetworkRoads } from './symbols';

/** The routing data made visible, for checking it. While it is on, a touch on a road or an intersection asks about it. */
export function NetworkLayer() {
  const { map, stage, info, theme } = useMapContext();
  const [touched, setTouched] = useState<{ mapId: string; found: Inspection | null }>();
  const found = touched?.mapId === info.id ? touched.found : null;
  const panel = useRef<HTMLDivElement>(null);

  const look = useMemo(() => ({ mapId: info.id, theme }), [info.id, theme]);
  const [roads, controls] = useMemo(
    () =>
      [drawNetworkRoads, drawControls].map((draw): TileSource => async (address) => {
        const tile = await call('tiles.network', address);
        return (pen) => draw(pen, tile, address.zoom, look.theme);
      }),
    [look],
  );
  // Two layers, since the route runs over the roads and under the signals.
  useTiles('network', roads);
  useTiles('controls', controls);

  useEffect(() => {
    stage.showsNetwork = true;
    return () => void (stage.showsNetwork = false);
  }, [stage]);

  useEffect(() => {
    const claim: TouchClaim = async (at) => {
      const answer = await call('tiles.inspect', { at, zoom: map.getZoom() });
      setTouched({ mapId: info.id, found: answer });
      // A touch on nothing that closes a card has done its job too.
      return answer !== null || found !== null;
    };
    stage.touchClaims.add(claim);
    const removeObstacle = panel.current && stage.addObstacle(panel.current);
    return () => {
      stage.touchClaims.delete(claim);
      removeObstacle?.();
    };
  }, [map, stage, info.id, found]);

  return (
    <>
      {found?.kind === 'road' && (
        <Line points={found.line} pane="routeMarks" color="#ffb300" widthPx={14} opacity={0.75} />
      )}
      {found?.kind === 'intersection' && (
        <Marker at={found.at}>
          <div className="map-pin map-pin-turn" />
        </Marker>
      )}
      <div ref={panel} className="network-panel" aria-live="polite">
        {found ? <AttributeCard found={found} onClose={() => setTouched(undefined)} /> : <Legend />}
      </div>
    </>
  );
}

function AttributeCard({ found, onClose }: { found: Inspection; onClose: () => void }) {
  const { title, subtitle, rows } = cardOf(found, useMapContext().units);
  return (
    <section className="network-card" aria-label="Attributes">
      <header>
        <div>
          <h2>{title}</h2>
          <p>{subtitle}</p>
        </div>
        <button type="button" className="map-icon-button" aria-label="Close attributes" onClick={onClose}>
          <X aria-hidden />
        </button>
      </header>
      <dl>
        {rows.map(({ name, value, origin }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {value} {origin && <span data-origin={origin}>{ORIGIN_NAMES[origin]}</span>}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
