import type { HandlersOf } from '../../../shared/contract/define';
import type { gpsRequests } from '../../../shared/contract/gps';
import type { Session } from '../session';

export function gpsHandlers(session: Session): HandlersOf<typeof gpsRequests> {
  void session;
  return {};
}
