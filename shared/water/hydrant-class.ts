import type { Units } from '../units';

export type HydrantClass = 'AA' | 'A' | 'B' | 'C' | 'unknown';

export const LITRES_PER_GALLON = 3.785411784;

/** By NFPA 291. A flow of zero is how many sources say that it was never tested. */
export function hydrantClass(flowGpm: number | null | undefined): HydrantClass {
  if (!flowGpm || flowGpm < 0) return 'unknown';
  if (flowGpm >= 1500) return 'AA';
  if (flowGpm >= 1000) return 'A';
  return flowGpm >= 500 ? 'B' : 'C';
}

export interface HydrantLook {
  /** Always shown with the colour. */
  letter: string;
  colourName: string;
  fill: string;
  /** For the letter, readable on `fill`. */
  ink: string;
}

/** The same by day, by night and on paper, as the paint on the bonnet is. */
export const HYDRANT_LOOKS: Record<HydrantClass | 'outOfService', HydrantLook> = {
  AA: { letter: 'AA', colourName: 'light blue', fill: '#7ccbf5', ink: '#0b1620' },
  A: { letter: 'A', colourName: 'green', fill: '#17803d', ink: '#ffffff' },
  B: { letter: 'B', colourName: 'orange', fill: '#fb9a2d', ink: '#0b1620' },
  C: { letter: 'C', colourName: 'red', fill: '#cf1f26', ink: '#ffffff' },
  unknown: { letter: '?', colourName: 'white', fill: '#ffffff', ink: '#0b1620' },
  outOfService: { letter: '×', colourName: 'black', fill: '#16191d', ink: '#ffffff' },
};

export function hydrantLook(hydrant: { flowGpm?: number | null; outOfService?: boolean }): HydrantLook {
  return HYDRANT_LOOKS[hydrant.outOfService ? 'outOfService' : hydrantClass(hydrant.flowGpm)];
}

export function formatFlow(flowGpm: number | null | undefined, units: Units = 'us'): string {
  if (!flowGpm || flowGpm < 0) return 'flow unknown';
  // Rounded down, so that 999.6 does not read as the next class.
  const [flow, unit] = units === 'metric' ? [flowGpm * LITRES_PER_GALLON, 'L/min'] : [flowGpm, 'gpm'];
  return `${Math.floor(flow).toLocaleString('en-US')} ${unit}`;
}
