import type { HandlersOf } from '../../../shared/contract/define';
import type { importingRequests } from '../../../shared/contract/importing';
import type { Session } from '../session';

export function importingHandlers(session: Session): HandlersOf<typeof importingRequests> {
  void session;
  return {};
}
