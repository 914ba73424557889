import type { HandlersOf } from '../../../shared/contract/define';
import type { dispatchRequests } from '../../../shared/contract/dispatch';
import { unwrapText } from '../../dispatch/page-file';
import { readPage } from '../../dispatch/read-page';
import type { Session } from '../session';
import { inboxOf } from './inbox';

export function dispatchHandlers(session: Session): HandlersOf<typeof dispatchRequests> {
  const inbox = inboxOf(session);
  return {
    'dispatch.paste': async ({ text, surely }) => inbox.paste(await unwrapText(text), surely),
    'dispatch.takeAsCall': ({ text }) => inbox.takeAsCall(text),
    'dispatch.try': async ({ text, format }) =>
      readPage(session.map.search, await unwrapText(text), undefined, { format }),
    'dispatch.status': () => inbox.status,
  };
}
