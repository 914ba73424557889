import type { ReactNode } from 'react';
import type { Point } from '../../shared/geometry';
import { StationMap } from './StationMap';
import './beside-map.css';

interface Props {
  title: string;
  /** What is drawn on the map. */
  layers?: ReactNode;
  onTouch?: (point: Point) => void;
  /** Buttons that stay in view while the column scrolls. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** For a `fill` panel: a column of text beside a map that takes the rest; on a narrow screen, above it. */
export function BesideMap({ title, layers, onTouch, actions, className = '', children }: Props) {
  return (
    <div className={`beside-map ${className}`}>
      <section className="beside-map-side" aria-label={title}>
        <div className="beside-map-text scroll" tabIndex={0}>
          <h2 aria-live="polite">{title}</h2>
          {children}
        </div>
        {actions && <div className="station-actions">{actions}</div>}
      </section>
      <StationMap onTouch={onTouch}>{layers}</StationMap>
    </div>
  );
}
