import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../../shared/contract/bridge';
import type { DesktopBridge } from '../../shared/contract/desktop';

// Every panel listens for itself, on the one channel.
ipcRenderer.setMaxListeners(0);

const bridge: DesktopBridge<File & { path?: string }> = {
  call: (name, input) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  on(name, listener) {
    const deliver = (_event: unknown, sentName: unknown, payload: unknown) => {
      if (sentName === name) listener(payload as never);
    };
    ipcRenderer.on(EVENT_CHANNEL, deliver);
    return () => void ipcRenderer.removeListener(EVENT_CHANNEL, deliver);
  },
  // Older Electron has File.path and no webUtils; newer has only webUtils.
  pathOf: (file) => (webUtils ? webUtils.getPathForFile(file) : (file.path ?? '')),
};

contextBridge.exposeInMainWorld('turnout', bridge);
