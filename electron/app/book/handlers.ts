import type { HandlersOf } from '../../../shared/contract/define';
import type { bookRequests } from '../../../shared/contract/book';
import type { Session } from '../session';

export function bookHandlers(session: Session): HandlersOf<typeof bookRequests> {
  void session;
  return {};
}
