import type { Handlers } from '../../shared/contract';
import { mapHandlers } from './maps';
import { routeHandlers } from './routes';
import { searchHandlers } from './search';
import type { Session } from './session';
import { tileHandlers } from './tiles';

/** One line for each file of shared/contract. */
export function createHandlers(session: Session): Handlers {
  return {
    ...mapHandlers(session),
    ...routeHandlers(session),
    ...searchHandlers(session),
    ...tileHandlers(session),
  };
}
