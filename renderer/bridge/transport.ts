import type { Events, Input, Output, RequestName } from '../../shared/contract';
import type { Reply } from '../../shared/contract/bridge';
import type { PickOptions } from '../../shared/contract/desktop';
import { errorFrom } from '../../shared/errors';

/** All that differs between the Electron window and a browser on `turnout preview`. */
export interface Transport {
  call<Name extends RequestName>(name: Name, input: Input<Name>): Promise<Output<Name>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
  pickFiles(options: PickOptions): Promise<string[]>;
  pickFolder(): Promise<string | null>;
  pathsOf(files: File[]): Promise<string[]>;
  saveFile(suggestedName: string, write: (path: string) => Promise<unknown>): Promise<boolean>;
}

export function valueOf<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw errorFrom(reply.error);
  return reply.value;
}
