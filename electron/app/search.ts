import type { HandlersOf } from '../../shared/contract/define';
import type { searchRequests } from '../../shared/contract/search';
import type { Session } from './session';

export function searchHandlers(session: Session): HandlersOf<typeof searchRequests> {
  return {
    'search.find': ({ text, near }) =>
      session.map.search.find(text, { near: near ?? session.settings.homeStation ?? undefined }),
  };
}
