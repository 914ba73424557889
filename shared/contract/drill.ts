import { z } from 'zod';
import { attemptSchema, type Drive, type Located, type Marks, type Question, type Standing } from '../drill/question';
import { request } from './define';

export const drillRequests = {
  /** A job the first time for each map, home station and rig. */
  'drill.standing': request(z.undefined()).returns<Standing>(),
  'drill.ask': request(z.undefined()).returns<Question>(),
  'drill.locate': request(attemptSchema.omit({ turns: true })).returns<Located>(),
  'drill.drive': request(attemptSchema.omit({ touch: true })).returns<Drive>(),
  /** Marks the attempt, and stores the result. */
  'drill.finish': request(attemptSchema).returns<Marks>(),
  'drill.reset': request(z.undefined()).returns<Standing>(),
};
