import type { HandlersOf } from '../../../shared/contract/define';
import type { drillRequests } from '../../../shared/contract/drill';
import type { Session } from '../session';

export function drillHandlers(session: Session): HandlersOf<typeof drillRequests> {
  void session;
  return {};
}
