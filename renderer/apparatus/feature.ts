import type { Feature } from '../app/feature';

export const apparatus: Feature = {};
