import type { HandlersOf } from '../../../shared/contract/define';
import type { dispatchRequests } from '../../../shared/contract/dispatch';
import type { Session } from '../session';
import { deskOf } from './desk';
import { RecentCalls } from './recent-calls';

export function dispatchHandlers(session: Session): HandlersOf<typeof dispatchRequests> {
  const desk = deskOf(session);
  const recent = new RecentCalls(session.dataDir);
  const list = () => recent.on(session.map.info);
  session.onDispose(() => recent.flush());
  return {
    'dispatch.paste': ({ text, near, surely }) => desk.paste(text, near, surely),
    'dispatch.take': () => desk.take(),
    'dispatch.status': () => desk.status,
    'calls.list': list,
    'calls.remember': (call) => recent.remember(call, session.map.info).then(list),
    'calls.forget': () => recent.forget().then(list),
  };
}
