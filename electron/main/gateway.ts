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

export interface Engine {
  session: Session;
  dispatch: Dispatch;
}

/** The only IPC in the app. This checks the sender; the dispatcher checks the payload. Early requests wait for the engine. */
export function openGateway(window: BrowserWindow, engine: Promise<Engine>): void {
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, input: unknown) =>
    isFromOurPage(event, window) ? (await engine).dispatch(name, input) : REFUSAL,
  );
  const forwardEvents = ({ session }: Engine) =>
    session.onEvent((name, payload) => {
      if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, payload);
    });
  // The caller reports an engine that fails to start.
  engine.then(forwardEvents, () => {});
}
