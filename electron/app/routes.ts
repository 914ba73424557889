import type { z } from 'zod';
import type { HandlersOf } from '../../shared/contract/define';
import type { routeRequests, tripSchema } from '../../shared/contract/routes';
import type { Trip } from '../routing/trip';
import type { Session } from './session';

export function tripFor(session: Session, asked: z.output<typeof tripSchema>): Trip {
  const { apparatus, weights, units, profile } = session.settings;
  return { ...asked, profile: asked.profile ?? profile, apparatus, weights, units };
}

export function routeHandlers(session: Session): HandlersOf<typeof routeRequests> {
  return {
    'route.plan': (asked) => session.map.planner.plan(tripFor(session, asked)),
    'route.compare': (asked) => session.map.planner.compare(tripFor(session, asked)),
  };
}
