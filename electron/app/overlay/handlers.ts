import type { HandlersOf } from '../../../shared/contract/define';
import type { overlayRequests } from '../../../shared/contract/overlay';
import type { Session } from '../session';

export function overlayHandlers(session: Session): HandlersOf<typeof overlayRequests> {
  void session;
  return {};
}
