import type { Feature } from '../app/feature';

export const calibrate: Feature = {};
