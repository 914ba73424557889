import type { HandlersOf } from '../../../shared/contract/define';
import type { coverageRequests } from '../../../shared/contract/coverage';
import type { Session } from '../session';

export function coverageHandlers(session: Session): HandlersOf<typeof coverageRequests> {
  void session;
  return {};
}
