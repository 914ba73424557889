import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL, type Reply } from '../../shared/contract/bridge';
import type { Dispatch } from '../app/dispatcher';
import type { Session } from '../app/session';
import { isAppUrl } from './app-scheme';

const REFUSAL: Reply = { ok: false, error: { code: 'usage', message: 'Only the Turnout window may ask.' } };

function isFromOurPage({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed() || sender !== window.webContents || !senderFrame) return false;
  return senderFrame.parent === null && isAppUrl(senderFrame.url);
}

/** The only IPC in the app. This checks the sender; the dispatcher checks the payload. */
export function openGateway(window: BrowserWindow, session: Session, dispatch: Dispatch): void {
  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, input: unknown) =>
    isFromOurPage(event, window) ? dispatch(name, input) : REFUSAL,
  );
  session.onEvent((name, payload) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, payload);
  });
}
