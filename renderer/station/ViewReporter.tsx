import { useEffect } from 'react';
import type { Bbox } from '../../shared/geometry';
import { useMap } from '../map';

/** Tells what part of the ground is on screen, now and after each move. */
export function ViewReporter({ onView }: { onView: (bbox: Bbox) => void }) {
  const map = useMap();
  useEffect(() => {
    const report = () => {
      const bounds = map.getBounds();
      onView([bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()]);
    };
    report();
    map.on('moveend', report);
    return () => void map.off('moveend', report);
  }, [map, onView]);
  return null;
}
