import { protocol, session } from 'electron';
import { readWindowFile } from '../app/window-files';

/** A scheme of our own, because a page loaded from file:// could read any file on the laptop. */
const SCHEME = 'turnout-app';
export const APP_URL = `${SCHEME}://window/`;

export const isAppUrl = (url: string): boolean => url.startsWith(APP_URL);

/** Must run before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveWindowFiles(rendererDir: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = isAppUrl(url) ? await readWindowFile(rendererDir, new URL(url).pathname) : undefined;
    return file ? new Response(file.body, { headers: file.headers }) : new Response('Not found', { status: 404 });
  });
}

export function scriptDelivered(): Promise<void> {
  const { webRequest } = session.defaultSession;
  return new Promise((resolve) =>
    webRequest.onCompleted(({ resourceType }) => {
      if (resourceType !== 'script') return;
      webRequest.onCompleted(null);
      resolve();
    }),
  );
}
