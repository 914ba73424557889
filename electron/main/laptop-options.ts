import { app, type BrowserWindow } from 'electron';
import { setAutostart } from '../app/fleet/autostart';
import { faultFields } from '../app/fleet/log';
import type { Session } from '../app/session';

async function startWithSystem(wanted: boolean): Promise<void> {
  // Run from a checkout, the program is Electron itself.
  if (!app.isPackaged) return;
  // The portable builds run from a temporary folder, and name the lasting file in a variable.
  const path = process.env.PORTABLE_EXECUTABLE_FILE ?? process.env.APPIMAGE ?? process.execPath;
  if (process.platform === 'linux') await setAutostart(path, wanted);
  else if (app.getLoginItemSettings({ path }).openAtLogin !== wanted) {
    app.setLoginItemSettings({ path, openAtLogin: wanted });
  }
}

/** Applies the options now and at each change. F11 still leaves full screen, until the next start. */
export function followLaptopOptions(window: BrowserWindow, session: Session): void {
  let registering = Promise.resolve();
  function register(wanted: boolean): void {
    registering = registering
      .then(() => startWithSystem(wanted))
      .catch((error) => session.log.write('autostart-failed', faultFields(error)));
  }
  function fillScreen(wanted: boolean): void {
    window.setFullScreen(wanted);
    window.setAutoHideMenuBar(wanted);
    window.setMenuBarVisibility(!wanted);
  }
  if (session.settings.laptop.fullScreen) fillScreen(true);
  register(session.settings.laptop.startWithSystem);
  session.onSettingsChange(({ laptop }, { laptop: before }) => {
    if (laptop.fullScreen !== before.fullScreen && !window.isDestroyed()) fillScreen(laptop.fullScreen);
    if (laptop.startWithSystem !== before.startWithSystem) register(laptop.startWithSystem);
  });
}
