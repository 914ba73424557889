import type { HandlersOf } from '../../../shared/contract/define';
import type { waterRequests } from '../../../shared/contract/water';
import type { Session } from '../session';

export function waterHandlers(session: Session): HandlersOf<typeof waterRequests> {
  void session;
  return {};
}
