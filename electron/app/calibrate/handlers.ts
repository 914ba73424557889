import type { HandlersOf } from '../../../shared/contract/define';
import type { calibrateRequests } from '../../../shared/contract/calibrate';
import type { Session } from '../session';

export function calibrateHandlers(session: Session): HandlersOf<typeof calibrateRequests> {
  void session;
  return {};
}
