import { Flame } from 'lucide-react';
import type { Point } from '../../shared/geometry';
import { Marker } from './Marker';

export type PinKind = 'start' | 'destination' | 'turn' | 'station';

const PINS: Record<PinKind, { title: string; order: number }> = {
  station: { title: 'Station', order: 1 },
  start: { title: 'Start', order: 2 },
  turn: { title: 'Turn', order: 3 },
  destination: { title: 'Destination', order: 4 },
};

export function Pin({ kind, at, label }: { kind: PinKind; at: Point; label?: string }) {
  const { title, order } = PINS[kind];
  return (
    <Marker
      at={at}
      order={order}
      anchor={kind === 'destination' ? 'bottom' : 'centre'}
      title={label ? `${title}: ${label}` : title}
    >
      <div className={`map-pin map-pin-${kind}`}>
        {kind === 'station' && <Flame size={18} fill="currentColor" aria-hidden />}
        {kind === 'destination' && (
          <svg width="34" height="44" viewBox="0 0 34 44" aria-hidden>
            <path d="M17 42C13 34 2 27 2 17a15 15 0 0 1 30 0c0 10-11 17-15 25Z" />
            <circle cx="17" cy="17" r="5.5" />
          </svg>
        )}
        {label && (
          <span className="map-tag" data-obstacle>
            {label}
          </span>
        )}
      </div>
    </Marker>
  );
}
