import { apparatus } from '../apparatus/feature';
import { book } from '../book/feature';
import { calibrate } from '../calibrate/feature';
import { coverage } from '../coverage/feature';
import { dispatch } from '../dispatch/feature';
import { drill } from '../drill/feature';
import { fleet } from '../fleet/feature';
import { gps } from '../gps/feature';
import { health } from '../health/feature';
import { importing } from '../importing/feature';
import { overlay } from '../overlay/feature';
import { water } from '../water/feature';
import type { CabParts } from './feature';

/** In the order of each place on the cab screen. The Station screen's order is in station/panels.ts. */
export const FEATURES = [
  importing,
  health,
  apparatus,
  dispatch,
  gps,
  overlay,
  water,
  calibrate,
  book,
  coverage,
  drill,
  fleet,
];

export function Slot({ name }: { name: keyof CabParts }) {
  return FEATURES.map(({ [name]: Part }, index) => Part && <Part key={index} />);
}
