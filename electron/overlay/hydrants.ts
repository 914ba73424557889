import { distanceM, toLonLat, toPoint } from '../../shared/geometry';
import type { EditOf, Entry } from '../../shared/overlay/edit';
import type { Hydrant } from '../../shared/place';
import type { Findings } from './findings';

const SAME_SPOT_M = 8;
/** Further than this, the same id may be another hydrant's, from a source that numbers them afresh. */
const SAME_ID_M = 100;
const ROW_DEGREES = 0.0001;

/** Finds the hydrants that an edit is about, among a list that may grow. */
export class HydrantIndex {
  private readonly lists = new Map<string | number, number[]>();

  constructor(private readonly hydrants: readonly Hydrant[]) {
    hydrants.forEach((_, index) => this.add(index));
  }

  add(index: number): void {
    const { id, lat } = this.hydrants[index];
    for (const key of [id.toLowerCase(), Math.floor(lat / ROW_DEGREES)]) {
      const list = this.lists.get(key);
      if (list) list.push(index);
      else this.lists.set(key, [index]);
    }
  }

  /** By id, or else by position. */
  find({ geometry, hydrantId, mapped }: EditOf<'hydrant'>): { index: number; awayM: number } | undefined {
    const nearest = (keys: (string | number)[]) =>
      keys
        .flatMap((key) => this.lists.get(key) ?? [])
        .map((index) => ({ index, awayM: distanceM(geometry.coordinates, toLonLat(this.hydrants[index])) }))
        .sort((a, b) => a.awayM - b.awayM)
        .at(0);
    const named = hydrantId ? nearest([hydrantId.toLowerCase()]) : undefined;
    if (named && named.awayM <= SAME_ID_M) return named;
    const row = Math.floor(geometry.coordinates[1] / ROW_DEGREES);
    const near = nearest([row - 1, row, row + 1]);
    // With an id of its own, it is another hydrant unless it stands on the very spot.
    if (near && near.awayM <= (hydrantId && !mapped ? SAME_SPOT_M / 2 : SAME_SPOT_M)) return near;
    return mapped ? undefined : named;
  }
}

export function editHydrants(before: Hydrant[], entries: Entry<'hydrant'>[], findings: Findings): Hydrant[] {
  if (entries.length === 0) return before;
  const hydrants = [...before];
  const known = new HydrantIndex(hydrants);
  for (const { id, edit } of entries) {
    const found = known.find(edit);
    if (!found && edit.mapped) {
      findings.set(id, { problem: 'The map no longer has this hydrant here.' });
      continue;
    }
    const index = found?.index ?? hydrants.length;
    const hydrant = hydrants[index] ?? {
      id: edit.hydrantId ?? `local-${id.slice(0, 6)}`,
      kind: 'hydrant',
      ...toPoint(edit.geometry.coordinates),
    };
    const { flowGpm = hydrant.flowGpm, outOfService = hydrant.outOfService } = edit;
    hydrants[index] = { ...hydrant, flowGpm, outOfService: outOfService || undefined };
    if (!found) known.add(index);
    const isFar = found && found.awayM > SAME_ID_M;
    const problem = isFar
      ? `It is in use, but the hydrant with its id is ${Math.round(found.awayM)} m away.`
      : undefined;
    findings.set(id, { subject: index, problem });
  }
  return hydrants;
}
