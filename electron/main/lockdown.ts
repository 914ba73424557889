import { app, session } from 'electron';
import { isAppUrl } from './app-scheme';

const NEVER_LEAVES_THE_LAPTOP = /^(data|blob|devtools):/;

/** Nothing reaches the network, and no page but ours is ever shown. Must run before a window is made. */
export function lockDown(): void {
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) =>
    respond({ cancel: !isAppUrl(url) && !NEVER_LEAVES_THE_LAPTOP.test(url) }),
  );
  defaultSession.setPermissionRequestHandler((_contents, _permission, respond) => respond(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // With a language set, Chromium fetches its dictionary even when checking is off.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event, url) => {
      const isReload = url === contents.getURL();
      if (!isReload) event.preventDefault();
    });
  });
}
