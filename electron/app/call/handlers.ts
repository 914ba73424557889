import type { callRequests } from '../../../shared/contract/call';
import type { HandlersOf } from '../../../shared/contract/define';
import { inboxOf } from '../dispatch/inbox';
import type { Session } from '../session';
import { callOf } from './runner';

export function callHandlers(session: Session): HandlersOf<typeof callRequests> {
  const runner = callOf(session);
  const list = () => runner.ready.then(() => runner.recent.on(session.map.info));
  return {
    'call.state': () => runner.ready.then(() => runner.forNewWindow()),
    async 'call.act'(action) {
      await runner.ready;
      runner.send(action);
      return runner.revision;
    },
    'call.trip': () => runner.trip,
    'calls.list': list,
    async 'calls.reopen'({ id }) {
      const listed = (await list()).find(({ call }) => call.id === id);
      if (listed) runner.send({ type: 'reopen', call: listed.call });
    },
    async 'calls.forget'() {
      inboxOf(session).forget();
      await runner.forgetRecent();
    },
  };
}
