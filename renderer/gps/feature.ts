import type { Feature } from '../app/feature';

export const gps: Feature = {};
