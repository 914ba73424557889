import type { Feature } from '../app/feature';

export const book: Feature = {};
