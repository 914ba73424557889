import type { HandlersOf } from '../../../shared/contract/define';
import type { healthRequests } from '../../../shared/contract/health';
import type { Session } from '../session';

export function healthHandlers(session: Session): HandlersOf<typeof healthRequests> {
  void session;
  return {};
}
