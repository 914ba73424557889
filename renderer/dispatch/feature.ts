import type { Feature } from '../app/feature';

export const dispatch: Feature = {};
