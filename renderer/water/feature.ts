import type { Feature } from '../app/feature';

export const water: Feature = {};
