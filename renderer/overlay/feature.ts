import type { Feature } from '../app/feature';

export const overlay: Feature = {};
