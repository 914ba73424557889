import type { Page } from '../../../shared/book/grid';
import type { Sheet } from '../../../shared/book/sheet';
import type { OnProgress } from '../../../shared/progress';
import type { PrintJob } from '../job';
import { cover } from './cover';
import { indexMapSheets } from './index-map';
import { placeSheets, streetIndexSheets } from './indexes';
import { legend } from './legend';
import { idOfPage, mapPage, type MapPage, type Sighting } from './map-page';
import type { BookPlan } from './plan';

function* mapPages(job: PrintJob, plan: BookPlan, pages: Page[], onProgress: OnProgress): Generator<MapPage> {
  for (const [i, page] of pages.entries()) {
    onProgress({ stage: 'Drawing the map pages', fraction: 0.05 + (0.85 * i) / pages.length });
    yield mapPage(job, plan, page);
  }
}

function crowdingWarnings(sightings: Sighting[]): string[] {
  const unlabelled = new Set(sightings.map(({ name }) => name));
  for (const { name, isLabelled } of sightings) if (isLabelled) unlabelled.delete(name);
  if (unlabelled.size === 0) return [];
  const some = [...unlabelled].slice(0, 5).join(', ') + (unlabelled.size > 5 ? ` and ${unlabelled.size - 5} more` : '');
  return [`These streets are in the index, but had no room for a name on the map at this scale: ${some}.`];
}

export function* bookSheets(job: PrintJob, plan: BookPlan, onProgress: OnProgress): Generator<Sheet> {
  onProgress({ stage: 'Drawing the index map', fraction: 0 });
  yield cover(job, plan);
  yield legend(job, plan);
  yield* indexMapSheets(job, plan);
  const sightings: Sighting[] = [];
  for (const page of mapPages(job, plan, plan.pages, onProgress)) {
    sightings.push(...page.sightings);
    yield page.sheet;
  }
  job.warnings.push(...crowdingWarnings(sightings));
  onProgress({ stage: 'Setting the indexes', fraction: 0.9 });
  yield* streetIndexSheets(job, sightings);
  yield* placeSheets(job, plan);
}

/** Replacement pages, each as the book has it. */
export function* looseSheets(job: PrintJob, plan: BookPlan, pages: Page[], onProgress: OnProgress): Generator<Sheet> {
  const present = new Set(pages.map(({ number }) => idOfPage(number)));
  for (const { sheet } of mapPages(job, plan, pages, onProgress)) {
    yield { ...sheet, marks: sheet.marks.filter((mark) => mark.kind !== 'link' || present.has(mark.to)) };
  }
}
