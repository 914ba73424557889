import { app, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { openArguments, withoutSwitches } from '../app/dispatch/launch';
import type { Session } from '../app/session';
import { bringForward, raiserOf } from './window';

const launchSchema = z.object({ args: z.array(z.string()), workingDir: z.string() });
type Launch = z.infer<typeof launchSchema>;

/** A second launch sends this itself, because Chromium reorders the arguments that it passes on. */
export function ownLaunch(): Launch {
  // Unpackaged, the first argument is the app's folder.
  return { args: withoutSwitches(process.argv.slice(1)).slice(process.defaultApp ? 1 : 0), workingDir: process.cwd() };
}

/**
 * Listens for links, files and later launches. It must run before the app is ready, when macOS sends the first.
 * They are held until the function that it gives is called.
 */
export function listenForLaunches(): (session: Session, window: BrowserWindow) => void {
  const held = [ownLaunch()];
  let open = (launch: Launch) => void held.push(launch);
  const openOne = (event: { preventDefault(): void }, arg: string) => {
    event.preventDefault();
    open({ args: [arg], workingDir: process.cwd() });
  };
  app.on('open-url', openOne);
  app.on('open-file', openOne);
  app.on('second-instance', (_event, _argv, workingDir, sent) =>
    open(launchSchema.safeParse(sent).data ?? { args: [], workingDir }),
  );

  return (session, window) => {
    let opening = Promise.resolve();
    const inTurn = ({ args, workingDir }: Launch) => {
      opening = opening.then(() => openArguments(session, args, workingDir));
    };
    held.forEach(inTurn);
    open = (launch) => {
      bringForward(window);
      inTurn(launch);
    };
    const raise = raiserOf(window);
    session.onEvent((name) => name === 'call.raise' && raise());
  };
}
