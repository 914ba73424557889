import type { ControlFact } from '../../facts';
import type { Tags } from '../elements';
import { firstOf, listOf, words } from './values';

/** Flashing lights, which never hold traffic. */
const BEACONS = words('blinker blink_mode continuous_green');

/** No tag states pre-emption: `traffic_signals=emergency` is only a signal outside a fire station. */
export function parseControl(tags: Tags): Omit<ControlFact, 'vertex'> | undefined {
  const kinds = listOf(tags.highway);
  const signal = kinds.includes('traffic_signals') && !BEACONS.has(tags.traffic_signals);
  if (!signal && !kinds.includes('stop')) return undefined;
  const control: Omit<ControlFact, 'vertex'> = { control: signal ? 'signal' : 'stop' };
  const direction = firstOf(tags, [signal ? 'traffic_signals:direction' : 'stop:direction', 'direction']);
  if (direction === 'forward' || direction === 'backward') control.direction = direction;
  if (!signal && tags.stop === 'minor') control.minorOnly = true;
  return control;
}
