import type { BookSettings } from '../../shared/book/settings';
import type { HandlersOf } from '../../shared/contract/define';
import type { searchRequests } from '../../shared/contract/search';
import type { SearchAnswer } from '../../shared/place';
import { findPage } from '../print/page-search';
import type { SearchOptions } from '../search';
import type { OpenMap } from './open-map';
import type { Session } from './session';

/** The map's own search, and the map book's page numbers where that has nothing exact. */
export function findPlace(map: OpenMap, text: string, options: SearchOptions, book?: BookSettings): SearchAnswer {
  const answer = map.search.find(text, options);
  const page = answer.results.at(0)?.match === 'exact' ? undefined : findPage(map.pack, text, book);
  return page ? { results: [page], ambiguous: false } : answer;
}

export function searchHandlers(session: Session): HandlersOf<typeof searchRequests> {
  return {
    'search.find': ({ text, near }) =>
      findPlace(session.map, text, { near: near ?? session.settings.homeStation ?? undefined }, session.settings.book),
    'search.crossStreets': (place) => session.map.search.crossStreets(place),
  };
}
