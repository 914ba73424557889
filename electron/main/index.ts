import { join } from 'node:path';
import { app, dialog, shell } from 'electron';
import { requests } from '../../shared/contract';
import { dialogRequests } from '../../shared/contract/desktop';
import { messageOf } from '../../shared/errors';
import { defaultDataDir } from '../app/data-dir';
import { createDispatcher } from '../app/dispatcher';
import { createHandlers } from '../app/handlers';
import { Session } from '../app/session';
import { reloadOnRebuild } from '../app/window-files';
import { APP_URL, declareAppScheme, serveWindowFiles } from './app-scheme';
import { dialogHandlers } from './dialogs';
import { openGateway } from './gateway';
import { guardRun } from './guard-run';
import { listenForLaunches, ownLaunch } from './hand-off';
import { followLaptopOptions } from './laptop-options';
import { lockDown } from './lockdown';
import { logCrashes } from './log-crashes';
import { installMenu } from './menu';
import { createWindow } from './window';

const rendererDir = join(__dirname, 'renderer');

/** Holds the quit back until the last save is on disk. */
function disposeOnQuit(session: Session): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void session.dispose().finally(() => app.exit());
  });
}

async function start(dataDir: string): Promise<void> {
  const takeLaunches = listenForLaunches();
  const [session] = await Promise.all([
    Session.start({ dataDir, workerFile: join(__dirname, 'worker.cjs'), openFile: (path) => shell.openPath(path) }),
    app.whenReady(),
  ]);
  logCrashes(session.log);
  disposeOnQuit(session);
  lockDown();
  serveWindowFiles(rendererDir);
  reloadOnRebuild(session, rendererDir);

  const window = createWindow(join(__dirname, 'preload.cjs'));
  const handlers = { ...createHandlers(session), ...dialogHandlers(window) };
  openGateway(window, session, createDispatcher({ ...requests, ...dialogRequests }, handlers));
  installMenu(session);
  followLaptopOptions(window, session);
  guardRun(window, session);
  takeLaunches(session, window);
  window.loadURL(APP_URL).catch((error) => console.error(messageOf(error)));
}

const dataDir = defaultDataDir();
app.setPath('userData', dataDir);
declareAppScheme();
app.on('window-all-closed', () => app.quit());

if (app.requestSingleInstanceLock(ownLaunch())) {
  start(dataDir).catch((error) => {
    dialog.showErrorBox('Turnout could not start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
