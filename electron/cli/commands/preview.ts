import { resolve } from 'node:path';
import type { Command } from 'commander';
import { printJson, printText, warn, type Io } from '../io';
import { numberBetween, optionsOf } from '../options';

async function run(command: Command, io: Io): Promise<void> {
  const { port = 0, map, json } = optionsOf<{ port?: number }>(command);
  // Loaded here, so that no other command waits for the whole app to load.
  const [{ Session }, { servePreview }] = await Promise.all([import('../../app/session'), import('../preview/server')]);
  const session = await Session.start(io);
  try {
    if (map !== undefined) await session.openMap([resolve(map)]);
    const url = await servePreview(session, { port, rendererDir: io.rendererDir });
    const stopped = io.untilStopped();
    await (json ? printJson(io, { url }) : printText(io, url));
    warn(io, 'Open that address in a browser on this computer. Ctrl-C stops Turnout.');
    await stopped;
  } finally {
    await session.dispose();
  }
}

export function addPreview(program: Command, io: Io): void {
  program
    .command('preview')
    .description('serve the app to a browser on this computer')
    .option('--port <number>', 'the port (default: any that is free)', numberBetween(0, 65535, { whole: true }))
    .action((_options, command: Command) => run(command, io));
}
