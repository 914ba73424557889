import { getPosition } from 'suncalc';
import type { Point } from '../geometry';

/** About a quarter of an hour after sunset, when a white screen starts to dazzle. */
const DUSK_ALTITUDE_DEG = -3;

export const isDark = ({ lat, lon }: Point, at: Date): boolean =>
  getPosition(at, lat, lon).altitude < DUSK_ALTITUDE_DEG;
