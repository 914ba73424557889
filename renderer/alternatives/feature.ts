import type { Feature } from '../app/feature';

export const alternatives: Feature = {};
