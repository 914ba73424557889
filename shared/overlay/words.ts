import type { Control, Median } from '../road';
import { formatSize, formatSpeed, formatWeight, KG_PER_LB, M_PER_FT, MPS_PER_MPH, type Units } from '../units';
import type { Edit, EditKind, RoadFacts } from './edit';
import { isWholeDay, timeSpanOf, type Timed } from './times';

export const KIND_WORDS: Record<EditKind, string> = {
  closure: 'Closure',
  control: 'Junction',
  road: 'Street',
  'new-road': 'New road',
  hydrant: 'Hydrant',
  place: 'Place',
  station: 'Station',
};

export const CONTROL_WORDS: Record<Control, string> = {
  preemptionSignal: 'Pre-empted signal',
  signal: 'Signal',
  stop: 'Stop sign',
  none: 'No control',
};

export const MEDIAN_WORDS: Record<Median, string> = { no: 'No median', soft: 'Flush median', hard: 'Raised median' };

const listed = (parts: unknown[]) => parts.filter(Boolean).join(', ');

function timeWords(text: string): string {
  const timeStyle = isWholeDay(text) ? undefined : 'short';
  return new Date(timeSpanOf({ from: text }).fromMs).toLocaleString('en-US', { dateStyle: 'medium', timeStyle });
}

export function periodWords({ from, until }: Timed): string {
  const end = until ? `${isWholeDay(until) ? 'through' : 'until'} ${timeWords(until)}` : 'until further notice';
  return from ? `from ${timeWords(from)} ${end}` : end;
}

function roadWords({ lanes, median, speedMph, oneWay, maxHeightFt, maxWeightLb, avoid }: RoadFacts, units: Units) {
  return listed([
    lanes && `${lanes} lane${lanes === 1 ? '' : 's'}`,
    median && MEDIAN_WORDS[median].toLowerCase(),
    speedMph && formatSpeed(speedMph * MPS_PER_MPH, units),
    oneWay && (oneWay === 'no' ? 'two-way' : 'one-way'),
    maxHeightFt && `${formatSize(maxHeightFt * M_PER_FT, units)} clearance`,
    maxWeightLb && `${formatWeight(maxWeightLb * KG_PER_LB, units)} limit`,
    avoid && 'avoid',
  ]);
}

/** What the edit is on: a name, or its streets. */
export function titleOf(edit: Edit): string {
  if (edit.kind === 'hydrant') return `Hydrant ${edit.hydrantId ?? ''}`.trim();
  if (edit.kind === 'place') return edit.name || edit.address || KIND_WORDS.place;
  if (edit.kind === 'new-road' || edit.kind === 'station') return edit.name || KIND_WORDS[edit.kind];
  const isJunction = edit.kind === 'control' || (edit.kind === 'closure' && edit.junction);
  const names = (edit.streets ?? []).filter(Boolean).slice(0, 3);
  return names.join(isJunction ? ' & ' : ', ') || (edit.streets ? 'Unnamed road' : KIND_WORDS[edit.kind]);
}

/** What the edit says of it. */
export function summaryOf(edit: Edit, units: Units = 'us'): string {
  switch (edit.kind) {
    case 'closure':
      return listed([`Closed ${periodWords(edit)}`, edit.reason]);
    case 'control':
      return edit.control ? CONTROL_WORDS[edit.control] : '';
    case 'road':
      return roadWords(edit, units);
    case 'new-road':
      return listed(['New road', roadWords(edit, units)]);
    case 'hydrant':
      return listed([
        edit.flowGpm !== undefined && `${edit.flowGpm.toLocaleString('en-US')} gpm`,
        edit.outOfService ? 'out of service' : 'in service',
      ]);
    case 'place':
      return listed([
        edit.name && edit.address,
        edit.hazards && `hazards: ${edit.hazards}`,
        edit.keyBox,
        edit.notes,
        edit.entrance && 'entrance set',
        ...(edit.attachments ?? []).map(({ name }) => name),
      ]);
    case 'station':
      return 'Fire station';
  }
}
