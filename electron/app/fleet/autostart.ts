import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomically } from '../../files/atomic-write';
import { appDataDir } from '../data-dir';

/** A desktop entry's Exec is unescaped twice: once as a string, and once as a command. */
const quoted = (path: string) =>
  `"${path.replace(/["`$\\]/g, '\\$&')}"`.replaceAll('\\', '\\\\').replaceAll('%', '%%').replaceAll('\n', '\\n');

/** On Linux, where Electron has no login items, the desktop starts what it finds in the autostart folder. */
export async function setAutostart(program: string, wanted: boolean, env = process.env): Promise<void> {
  const entry = join(appDataDir(env), 'autostart', 'turnout.desktop');
  if (!wanted) return rm(entry, { force: true });
  await writeAtomically(entry, `[Desktop Entry]\nType=Application\nName=Turnout\nExec=${quoted(program)}\n`);
}
