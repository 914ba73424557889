import type { Conflict, MergeReport } from '../../shared/contract/overlay';
import { distanceM, M_PER_DEGREE } from '../../shared/geometry';
import { ROAD_FACTS, UNANCHORED, type Edit } from '../../shared/overlay/edit';
import { editIn, editsOf, fingerprint, type Overlay, type Revision } from './revisions';

const SAME_JUNCTION_M = 10;
const SAME_HYDRANT_M = 3;
const VALUES = { control: ['control'], hydrant: ['flowGpm', 'outOfService'], road: ROAD_FACTS };

const choiceOf = ({ id, edit, deleted, editedAt }: Revision) => ({ id, edit: deleted ? null : edit, editedAt });

/** One edit, changed separately on two laptops. */
function rivalRevisions(overlay: Overlay): Conflict[] {
  return [...overlay.values()].flatMap((revisions) => {
    if (revisions.length < 2) return [];
    const all = revisions.map(choiceOf);
    const prints = all.map(({ edit }) => fingerprint(edit && { ...edit, ...UNANCHORED }));
    const choices = all.filter((_, index) => prints.indexOf(prints[index]) === index);
    return choices.length > 1 ? [{ choices }] : [];
  });
}

function disagree(a: Edit, b: Edit, names: readonly string[]): boolean {
  const [these, those]: Record<string, unknown>[] = [a, b];
  return names.some((name) => these[name] !== undefined && those[name] !== undefined && these[name] !== those[name]);
}

/** An edit's own list of possible rivals, then any others that it must look in. */
function subjectsOf(edit: Edit): string[] {
  if (edit.kind === 'hydrant' && edit.hydrantId) return [`id ${edit.hydrantId}`];
  if (edit.kind === 'road' || edit.geometry.type !== 'Point') return [fingerprint(edit.geometry)];
  const row = Math.floor((edit.geometry.coordinates[1] * M_PER_DEGREE) / SAME_JUNCTION_M);
  return [row, row - 1, row + 1].map((each) => `${edit.kind} ${each}`);
}

function clash(a: Edit, b: Edit): boolean {
  if (a.kind === 'road') return disagree(a, b, VALUES.road);
  if ((a.kind !== 'control' && a.kind !== 'hydrant') || b.kind !== a.kind) return false;
  if (!disagree(a, b, VALUES[a.kind])) return false;
  if (a.kind === 'hydrant' && a.hydrantId) return true;
  const apartM = distanceM(a.geometry.coordinates, b.geometry.coordinates);
  return apartM <= (a.kind === 'control' ? SAME_JUNCTION_M : SAME_HYDRANT_M);
}

/** Separate edits that say different things of one junction, hydrant or stretch. */
function rivalEdits(overlay: Overlay): Conflict[] {
  const bySubject = new Map<string, Revision[]>();
  const conflicts: Conflict[] = [];
  for (const later of editsOf(overlay).filter(({ edit }) => edit.kind in VALUES)) {
    const [subject, ...beside] = subjectsOf(later.edit);
    const earlier = bySubject.get(subject) ?? [];
    const rivals = [...earlier, ...beside.flatMap((key) => bySubject.get(key) ?? [])].filter(({ edit }) =>
      clash(edit, later.edit),
    );
    if (rivals.length > 0) conflicts.push({ choices: [later, ...rivals.slice(-1)].map(choiceOf) });
    earlier.push(later);
    bySubject.set(subject, earlier);
  }
  return conflicts;
}

export const conflictsOf = (overlay: Overlay): Conflict[] => [...rivalRevisions(overlay), ...rivalEdits(overlay)];

export function reportMerge(before: Overlay, after: Overlay): MergeReport {
  const report = { added: 0, changed: 0, deleted: 0, conflicts: conflictsOf(after).length };
  for (const id of after.keys()) {
    const [was, is] = [editIn(before, id), editIn(after, id)];
    if (fingerprint(was) !== fingerprint(is)) report[!was ? 'added' : is ? 'changed' : 'deleted']++;
  }
  return report;
}
