import { z } from 'zod';
import { pointSchema } from '../geometry';
import { waypointSchema, type SearchAnswer } from '../place';
import { request } from './define';

export const searchRequests = {
  'search.find': request(z.object({ text: z.string().max(500), near: pointSchema.optional() })).returns<SearchAnswer>(),
  'search.crossStreets': request(waypointSchema).returns<string[]>(),
};
