import type { Feature } from '../app/feature';

export const coverage: Feature = {};
