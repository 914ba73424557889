import { app, BrowserWindow, screen } from 'electron';

export function createWindow(preload: string): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return new BrowserWindow({
    title: 'Turnout',
    width: Math.min(width, 1366),
    height: Math.min(height, 820),
    minWidth: 600,
    minHeight: 500,
    // Dark, so that starting at night does not dazzle the cab.
    backgroundColor: '#14181d',
    webPreferences: {
      preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
      // Guidance must go on while the dispatch client is in front.
      backgroundThrottling: false,
    },
  });
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
}

/** Long enough to hear the page out and reach for the screen. */
const ON_TOP_MS = 30_000;

/**
 * Gives the function that puts the window above the dispatch client, but leaves that its keyboard. Windows lets a
 * program in the background rise only as a topmost window, and a client that raises itself for the same page would
 * cover it again. So the window stays on top until the crew touches it, or it has gone unanswered for a while.
 */
export function raiserOf(window: BrowserWindow): () => void {
  let timer: NodeJS.Timeout | undefined;
  function letGo(): void {
    clearTimeout(timer);
    if (!window.isDestroyed() && window.isAlwaysOnTop()) window.setAlwaysOnTop(false);
  }
  window.on('focus', letGo);
  return () => {
    if (window.isDestroyed() || (window.isFocused() && !window.isMinimized())) return;
    window.showInactive();
    if (window.isMinimized()) window.restore();
    // The standard level lies behind the taskbar, and so behind whatever covers that.
    window.setAlwaysOnTop(true, 'screen-saver');
    window.moveTop();
    // On Linux, a full-screen window stays above all others for as long as it has the keyboard.
    if (process.platform === 'linux') window.focus();
    clearTimeout(timer);
    timer = setTimeout(letGo, ON_TOP_MS).unref();
  };
}
