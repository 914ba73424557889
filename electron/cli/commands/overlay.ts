import type { Command } from 'commander';
import type { Conflict } from '../../../shared/contract/overlay';
import { summaryOf, titleOf } from '../../../shared/overlay/words';
import { writeAtomically } from '../../files/atomic-write';
import { conflictsOf } from '../../overlay/conflicts';
import { overlayText, readOverlayFile, type OverlayFile } from '../../overlay/overlay-file';
import { editsOf, mergeOverlays } from '../../overlay/revisions';
import { printJson, printText, warn, type Io } from '../io';
import { optionsOf } from '../options';

function conflictText({ choices }: Conflict): string {
  const [used, ...others] = choices.map(({ edit }) => (edit ? `"${summaryOf(edit) || titleOf(edit)}"` : 'a deletion'));
  const title = choices[0].edit ? titleOf(choices[0].edit) : 'An edit';
  return `Conflict: ${title}: ${used} is in use, not ${others.join(' or ')}. All are kept; choose in the Editor.`;
}

async function merge(paths: string[], command: Command, io: Io): Promise<void> {
  const { out, json } = optionsOf<{ out: string }>(command);
  const inputs: OverlayFile[] = [];
  for (const path of paths) inputs.push(await readOverlayFile(path));
  const overlay = mergeOverlays(...inputs.map((input) => input.overlay));
  await writeAtomically(out, overlayText(overlay, new Map(inputs.flatMap(({ files }) => [...files]))));
  const [edits, conflicts] = [editsOf(overlay).length, conflictsOf(overlay)];
  const deleted = overlay.size - edits;
  for (const conflict of conflicts) warn(io, conflictText(conflict));
  if (json) await printJson(io, { out, edits, deleted, conflicts });
  else await printText(io, `Wrote ${out}. Edits: ${edits}. Deletions: ${deleted}. Conflicts: ${conflicts.length}.`);
}

export function addOverlay(program: Command, io: Io): void {
  program
    .command('overlay')
    .description("work with files of the department's edits")
    .command('merge')
    .description('merge overlays, edit by edit, in any order')
    .argument('<a>', 'an overlay')
    .argument('<b...>', 'one or more others')
    .requiredOption('--out <file>', 'the merged overlay, which may be one of them')
    .action((a: string, others: string[], _options, command: Command) => merge([a, ...others], command, io));
}
