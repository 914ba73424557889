import { dialog, type BrowserWindow } from 'electron';
import type { HandlersOf } from '../../shared/contract/define';
import type { dialogRequests } from '../../shared/contract/desktop';

/** The system's dialogs match on the last ending alone: "pbf", not "osm.pbf". */
function filtersFor(accept: string[] = []) {
  const extensions = [...new Set(accept.map((ending) => ending.slice(ending.lastIndexOf('.') + 1)))];
  const all = { name: 'All files', extensions: ['*'] };
  return extensions.length > 0 ? [{ name: 'Files that Turnout reads', extensions }, all] : [all];
}

export function dialogHandlers(window: BrowserWindow): HandlersOf<typeof dialogRequests> {
  return {
    async 'dialog.pickFiles'({ accept, multiple }) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        filters: filtersFor(accept),
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      return filePaths;
    },
    async 'dialog.pickFolder'() {
      const { filePaths } = await dialog.showOpenDialog(window, { properties: ['openDirectory', 'createDirectory'] });
      return filePaths.at(0) ?? null;
    },
    async 'dialog.pickSavePath'({ suggestedName }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: suggestedName,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled || !filePath ? null : filePath;
    },
  };
}
