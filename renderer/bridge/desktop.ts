import type { Input, Output, RequestName } from '../../shared/contract';
import type { DesktopBridge } from '../../shared/contract/desktop';
import { TurnoutError } from '../../shared/errors';
import { valueOf, type Transport } from './transport';

export function desktopTransport(bridge: DesktopBridge<File>): Transport {
  return {
    call: async <Name extends RequestName>(name: Name, input: Input<Name>) =>
      valueOf(await bridge.call(name, input as never)) as Output<Name>,
    on: bridge.on,
    pickFiles: async (options) => valueOf(await bridge.call('dialog.pickFiles', options)),
    pickFolder: async () => valueOf(await bridge.call('dialog.pickFolder', undefined)),
    pathsOf: async (files) =>
      files.map((file) => {
        const path = bridge.pathOf(file);
        if (!path) throw new TurnoutError('bad-input', `${file.name} is not a file on this computer. Save it first.`);
        return path;
      }),
    async saveFile(suggestedName, write) {
      const path = valueOf(await bridge.call('dialog.pickSavePath', { suggestedName }));
      if (path !== null) await write(path);
      return path !== null;
    },
  };
}
