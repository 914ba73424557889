import { createHash } from 'node:crypto';
import type { Edit, Entry } from '../../shared/overlay/edit';

/** One saved state of one edit. A deletion is one too, so that it can travel to other laptops. */
export interface Revision extends Entry {
  deleted?: boolean;
  editedAt?: string;
  /** Properties from a GIS that mean nothing here, kept as they came. */
  extra?: Record<string, unknown>;
  /** The fingerprints of every revision that this one replaces, then its own. */
  history: string[];
}

/** Each edit's latest revisions, the one in use first. There are several where laptops changed it separately. */
export type Overlay = ReadonlyMap<string, readonly Revision[]>;

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function canonical(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)));
}

/** Equal for equal content, whatever the order of its fields. */
export function fingerprint(content: unknown): string {
  return createHash('sha256').update(JSON.stringify(content, canonical)).digest('hex').slice(0, 16);
}

const ownPrint = ({ history }: Revision) => history[history.length - 1];

/** The revision that follows those with these fingerprints. */
export function revisionAfter(earlier: readonly string[], content: Omit<Revision, 'history'>): Revision {
  const history = [...new Set(earlier)].sort();
  return { ...content, history: [...history, fingerprint({ ...content, history })] };
}

/** Content that no longer has its fingerprint was changed by hand, and so is a later revision. */
export function revisionAsRead(history: readonly string[], content: Omit<Revision, 'history'>): Revision {
  const unchanged = revisionAfter(history.slice(0, -1), content);
  return ownPrint(unchanged) === history.at(-1) ? unchanged : revisionAfter(history, content);
}

function replaces(later: Revision, earlier: Revision): boolean {
  if (later.history.length <= earlier.history.length) return false;
  const known = new Set(later.history);
  return earlier.history.every((print) => known.has(print));
}

/** Clocks only choose between rivals, so a wrong clock loses nothing. A change outranks a rival deletion. */
function byPrecedence(a: Revision, b: Revision): number {
  return (
    Number(a.deleted ?? false) - Number(b.deleted ?? false) ||
    compareText(b.editedAt ?? '', a.editedAt ?? '') ||
    compareText(ownPrint(a), ownPrint(b))
  );
}

/** Keeps whatever nothing else replaces. That depends only on the set of revisions, so merging has no order. */
export function overlayOf(revisions: Iterable<Revision>): Overlay {
  const byId = new Map<string, Map<string, Revision>>();
  for (const revision of revisions) {
    byId.set(revision.id, (byId.get(revision.id) ?? new Map()).set(ownPrint(revision), revision));
  }
  const latest = (all: Revision[]) => all.filter((each) => !all.some((other) => replaces(other, each)));
  return new Map(
    [...byId]
      .sort(([a], [b]) => compareText(a, b))
      .map(([id, all]) => [id, latest([...all.values()]).sort(byPrecedence)]),
  );
}

export const revisionsOf = (overlay: Overlay): Revision[] => [...overlay.values()].flat();

export const mergeOverlays = (...overlays: Overlay[]): Overlay => overlayOf(overlays.flatMap(revisionsOf));

export function editIn(overlay: Overlay, id: string): Edit | null {
  const current = overlay.get(id)?.[0];
  return current && !current.deleted ? current.edit : null;
}

/** The edits in use, in the order in which they apply: a later one is laid over an earlier. */
export function editsOf(overlay: Overlay): Revision[] {
  return [...overlay.values()]
    .map(([current]) => current)
    .filter(({ deleted }) => !deleted)
    .sort((a, b) => compareText(a.editedAt ?? '', b.editedAt ?? '') || compareText(a.id, b.id));
}

/**
 * Sets or deletes edits. Each replaces all of that edit's revisions, which settles any conflict among them. With no
 * time, each keeps its own, so that laptops that make the same change make the same revision.
 */
export function revise(overlay: Overlay, changes: ReadonlyMap<string, Edit | null>, time?: string): Overlay {
  const revised = [...changes].flatMap(([id, changed]) => {
    const before = overlay.get(id) ?? [];
    const edit = changed ?? before.at(0)?.edit;
    if (!edit) return [];
    const editedAt = time ?? before.at(0)?.editedAt;
    const content = { id, edit, editedAt, deleted: changed ? undefined : true, extra: before.at(0)?.extra };
    const earlier = before.flatMap(({ history }) => history);
    return [revisionAfter(earlier, content)];
  });
  return overlayOf([...revisionsOf(overlay), ...revised]);
}
