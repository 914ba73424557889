import type { HandlersOf } from '../../shared/contract/define';
import type { mapRequests } from '../../shared/contract/maps';
import type { Session } from './session';

export function mapHandlers(session: Session): HandlersOf<typeof mapRequests> {
  return {
    'app.state': () => session.state,
    'settings.update': (changes) => session.updateSettings(changes),
    'map.open': async ({ paths }) => (await session.openMap(paths)).info,
    'map.openSample': async () => (await session.openSample()).info,
    'map.previous': () => session.describePreviousMap(),
    'map.openPrevious': async () => (await session.openPreviousMap()).info,
    'job.cancel': ({ id }) => session.jobs.cancel(id),
  };
}
