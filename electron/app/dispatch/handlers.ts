import type { HandlersOf } from '../../../shared/contract/define';
import type { dispatchRequests } from '../../../shared/contract/dispatch';
import type { Session } from '../session';

export function dispatchHandlers(session: Session): HandlersOf<typeof dispatchRequests> {
  void session;
  return {};
}
