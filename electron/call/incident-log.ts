import type { Incident, LogEntry } from '../../shared/call';
import type { Note, Page, PageReading } from '../../shared/dispatch/page';

type Said = Pick<PageReading, 'page' | 'narrative'>;

/** For comparing what dispatch wrote, whatever its case, spacing and punctuation. */
export const plain = (text = ''): string =>
  text
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

export const differ = (a?: string, b?: string): boolean => Boolean(a && b) && plain(a) !== plain(b);

const linesOf = (text = '') =>
  text
    .split(/[\n;]/)
    .map((line) => line.trim())
    .filter((line) => plain(line) !== '');

const asNotes = (lines: string[]): Note[] => lines.map((text) => ({ text, isField: false }));
const notesOf = ({ page, narrative }: Said) => narrative ?? asNotes(linesOf(page.notes));

export function firstEntry(said: Said, at: string): LogEntry {
  const { kind = 'call', notes, text, where, incident } = said.page;
  return { at, kind, lines: linesOf(notes), text, where, incident, narrative: said.narrative };
}

/**
 * Many systems send the whole narrative again, with the news at its end. That repeat alone is left out, and only if it
 * is whole: a line that was said once before may be the latest word again.
 */
function afterRepeat(notes: Note[], earlier: Note[]): Note[] {
  const toldLines = earlier.filter(({ isField }) => !isField).map(({ text }) => text);
  const repeated = notes.filter(({ isField }) => !isField).slice(0, toldLines.length);
  const [last, lastTold] = [repeated.at(-1), toldLines.at(-1) ?? ''];
  const rest = last?.text.startsWith(lastTold) ? last.text.slice(lastTold.length) : undefined;
  // "BREATHING" does not start "BREATHING STOPPED": the repeat must end where a sentence does.
  const endsWhole =
    rest !== undefined && (/^ ?[.,/|-] |^ ?\[|^$/.test(rest) || (/[.\]]$/.test(lastTold) && rest.startsWith(' ')));
  const isWhole =
    repeated.length === toldLines.length && repeated.every((note, i) => note === last || note.text === toldLines[i]);
  if (!last || !endsWhole || !isWhole) return notes;
  return notes.flatMap((note) => {
    const text = note === last ? rest.replace(/^[\s,./|-]+/, '') : note.text;
    return (repeated.includes(note) && note !== last) || text === '' ? [] : { ...note, text };
  });
}

const givenNature = ({ nature, isNatureGuessed }: Page) => (isNatureGuessed ? undefined : nature);

/** Every word of a page, but for the fields that the page before it had too. */
function newsIn({ page: card, log }: Incident, said: Said): string[] {
  const { page } = said;
  const last = log.at(-1);
  const earlier = last?.narrative ?? asNotes(last?.lines ?? []);
  const onCard = [card && givenNature(card), givenNature(page)].map(plain);
  const fields = [card?.responding, card?.nature, card?.crossStreets.join(' ')].map(plain);
  const mark = (note: Note) => (fields.includes(plain(note.text)) ? { ...note, isField: true } : note);
  const isNews = ({ text, isField }: Note) =>
    !onCard.includes(plain(text)) &&
    !(isField && (earlier.some((note) => note.text === text) || (page.incident && text.endsWith(page.incident))));
  const notes = notesOf(said).map(mark).filter(isNews);
  const news = afterRepeat(
    notes,
    earlier.map(mark).filter(({ text }) => !onCard.includes(plain(text))),
  );
  return (news.length > 0 ? news : notes).map(({ text }) => text);
}

/** What a page changes on the card, in words, so that the log keeps what was there. */
function changesIn(card: Page | undefined, page: Page): string[] {
  const nature = givenNature(page);
  const was = (words?: string) => (words ? `, was ${words}` : '');
  return [
    nature && plain(nature) !== plain(card?.nature) && `Now ${nature}${was(card?.nature)}`,
    page.unit && plain(page.unit) !== plain(card?.unit) && `Apt now ${page.unit}${was(card?.unit)}`,
  ].filter((line) => typeof line === 'string');
}

/** A page that leaves out a field does not take it off the card, and the nature changes only if it gives one. */
export function mergePages(before: Page | undefined, page: Page): Page {
  if (!before) return page;
  const given = Object.entries(page).filter(([, value]) => value !== undefined);
  const crossStreets = page.crossStreets.length > 0 ? page.crossStreets : before.crossStreets;
  // A line that was read half-written is read again whole.
  const isFinished =
    page.text.startsWith(before.text) && /^./.test(page.text.slice(before.text.length)) && !givenNature(before);
  const { nature, isNatureGuessed } = (isFinished ? page.nature : givenNature(page)) ? page : before;
  return { ...before, ...Object.fromEntries(given), crossStreets, nature, isNatureGuessed };
}

/** The entry that a page makes in a log. `movedTo` is the other address that it gives, if any. */
export function entryFor(incident: Incident, said: Said, at: string, movedTo?: string): LogEntry {
  const { page: card, log } = incident;
  const { kind = 'call' } = said.page;
  if (log.length === 0) return firstEntry(said, at);
  const isNews = kind === 'call' || kind === 'update';
  // What a cancellation or a notice says is read in its lines, and changes no field.
  const page = isNews ? said.page : { ...said.page, isNatureGuessed: true };
  const moved =
    movedTo && plain(movedTo) !== plain(card?.where)
      ? [`Gives ${movedTo}${card?.where ? `, not ${card.where}` : ''}`]
      : [];
  return {
    ...firstEntry(said, at),
    kind: movedTo ? 'correction' : kind === 'call' ? 'update' : kind,
    lines: [...moved, ...(isNews ? changesIn(card, page) : []), ...newsIn(incident, { ...said, page })],
  };
}

/** Adds a page to the log and its fields to the card. The place is not the page's to change. */
export function withPage<Known extends Incident>(incident: Known, page: Page, entry: LogEntry): Known {
  const { kind = 'call' } = page;
  const { page: card, log } = incident;
  const logged = { ...incident, log: [...log, entry] };
  if (kind === 'cancel' || kind === 'close') {
    // The times report that follows a cancellation must not soften it.
    const stands = kind === 'close' && incident.standDown;
    return stands ? logged : { ...logged, standDown: { kind, at: entry.at, seen: false } };
  }
  if (kind === 'notice') return logged;
  // A cancellation of the rig's own call is never taken off the screen before the crew has seen it.
  const isResent = log.some(({ text }) => text === page.text);
  const isLifted = kind === 'call' && !isResent && ('places' in incident || incident.standDown?.seen);
  const standDown = isLifted ? undefined : incident.standDown;
  const door = card && entry.kind === 'correction' ? { unit: card.unit, crossStreets: card.crossStreets } : {};
  const place = card?.where ? { where: card.where, cautions: card.cautions, ...door } : {};
  const merged = { ...mergePages(card, page), ...place, incident: card?.incident ?? page.incident };
  return { ...logged, standDown, page: merged };
}

export const lastHeardAt = ({ log, startedAt }: Incident): string => log.at(-1)?.at ?? startedAt;
