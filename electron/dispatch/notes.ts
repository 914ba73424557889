import type { Note } from '../../shared/dispatch/page';
import type { Field, Role, Span } from './fields';
import { isSenders } from './nature-words';
import type { Unread } from './unread';

/** How each kind of field reaches the notes: as bare words, under its label, or only as the news of an update. */
const SHOWN: Record<Role, 'bare' | 'labeled' | 'news'> = {
  text: 'bare',
  notes: 'bare',
  status: 'bare',
  nature: 'bare',
  location: 'bare',
  place: 'bare',
  cross: 'bare',
  town: 'bare',
  aside: 'labeled',
  other: 'labeled',
  building: 'labeled',
  id: 'news',
  responding: 'news',
  apartment: 'news',
  postcode: 'news',
};

/** A form's box that is not ticked says nothing, but "Breathing: No" says much. */
const UNTICKED =
  /^[^:]*(?:cancel|clos|clear|complet|test|drill)[^:]*(?:[: ]\W*(?:false|no?|0+|none|null|n\/?a)| \[ \])$/i;
/** When a note was typed, and by whom: "[03/14/26 04:17:07 DISP4]". */
const SIGNATURE = / ?\[[\d/-]{6,10} [\d:]{5,8}[ \w]{0,20}\]?/g;

/** Dispatch's own stamps are no notes. A time or a telephone's number within a sentence is. */
function withoutStampsAround(page: Unread, { start, end }: Span): Span {
  const words = [...page.left.slice(start, end).matchAll(/[\p{L}\d]/gu)];
  const [first, last] = [start + (words.at(0)?.index ?? end - start), start + (words.at(-1)?.index ?? 0)];
  const stamps = page.stamps.filter((stamp) => start <= stamp.start && stamp.end <= end && stamp.kind !== 'phone');
  const trailing = stamps.filter((stamp) => stamp.start > last);
  const isLogged = trailing.some((stamp) => /:\d\d:|\d{6}/.test(page.text.slice(stamp.start, stamp.end)));
  return {
    start: stamps.filter((stamp) => stamp.end <= first).at(-1)?.end ?? start,
    end: isLogged ? trailing[0].start : end,
  };
}

function linesOf(page: Unread, field: Field): string[] {
  const pieces = page.pieces(field, page.untaken);
  if (field.role === 'notes') return pieces.map(({ text }) => text);
  const said = pieces.flatMap((piece) => page.pieces(withoutStampsAround(page, piece), page.untaken));
  if (SHOWN[field.role] !== 'bare') {
    const whole = said.length > 0 ? page.pieces({ start: field.labelStart, end: field.end }, page.untaken) : [];
    return whole.map(({ text }) => text);
  }
  const isFiller = (text: string) =>
    /^(?:and|bldg|at|on|in)$/i.test(text) ||
    ((field.role === 'status' || !text.includes(' ')) && /\p{L}/u.test(text) && isSenders(text));
  return said.map(({ text }) => text).filter((text) => !isFiller(text));
}

/** All that has not been taken from a page, a line for each piece, in the page's order. */
export function notesLeft(page: Unread, { asNews = false } = {}): Note[] {
  return page.fields
    .filter(({ role }) => asNews || SHOWN[role] !== 'news')
    .flatMap((field) =>
      linesOf(page, field).map((line) => ({
        text: line.replace(SIGNATURE, '').replace(/ ?#$/, ''),
        isField: field.role !== 'text' && field.role !== 'notes',
      })),
    )
    .filter(({ text }) => text !== '' && !UNTICKED.test(text));
}
