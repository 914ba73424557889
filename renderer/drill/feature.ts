import type { Feature } from '../app/feature';

export const drill: Feature = {};
