import type { Input, Output, RequestName } from '../../shared/contract';
import type { DesktopBridge, PickOptions } from '../../shared/contract/desktop';
import { browserTransport } from './browser';
import { desktopTransport } from './desktop';

const desktop = (globalThis as { turnout?: DesktopBridge<File> }).turnout;
const transport = desktop ? desktopTransport(desktop) : browserTransport();

/** False in a browser on `turnout preview`. */
export const isDesktop = desktop !== undefined;

/** Asks the engine. A failure is thrown as a TurnoutError whose message is fit to show. */
export function call<Name extends RequestName>(
  name: Name,
  ...[input]: undefined extends Input<Name> ? [input?: Input<Name>] : [input: Input<Name>]
): Promise<Output<Name>> {
  return transport.call(name, input as Input<Name>);
}

/** Returns the function that stops listening. */
export const on = transport.on;

/** Paths that the engine can read; none if the user cancels. */
export const pickFiles = (options: PickOptions = {}): Promise<string[]> => transport.pickFiles(options);

/** Null if the user cancels, and always in a browser. */
export const pickFolder = transport.pickFolder;

/** Paths at which the engine can read dropped files. */
export const pathsOf = transport.pathsOf;

/** `write` has the engine write to the path. False if the user cancels. */
export const saveFile = transport.saveFile;

if (import.meta.env.MODE === 'development') on('dev.rebuilt', () => location.reload());
