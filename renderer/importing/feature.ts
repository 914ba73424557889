import type { Feature } from '../app/feature';

export const importing: Feature = {};
