import { MAX_UPLOAD_BYTES, type Reply } from '../../shared/contract/bridge';
import type { PickOptions } from '../../shared/contract/desktop';
import { TurnoutError } from '../../shared/errors';
import { valueOf, type Transport } from './transport';

/** Addresses are relative, so each carries the token that starts the page's own path. */
async function post<Value>(address: string, body?: BodyInit): Promise<Value> {
  let reply: Reply<Value>;
  try {
    reply = await (await fetch(address, { method: 'POST', body })).json();
  } catch {
    throw new TurnoutError('internal', 'Turnout has stopped. Start it again and open the address that it prints.');
  }
  return valueOf(reply);
}

const fileAddress = (action: string, folder: string, name: string) =>
  `api/${action}?${new URLSearchParams({ folder, name })}`;

/** Files that come together stay in one folder, as a shapefile's parts must. */
async function upload(files: File[]): Promise<string[]> {
  const tooLarge = files.find((file) => file.size > MAX_UPLOAD_BYTES);
  if (tooLarge) {
    const limit = `${MAX_UPLOAD_BYTES / 1024 ** 3} GB`;
    throw new TurnoutError('bad-input', `${tooLarge.name} is over ${limit}. Read it with "turnout import" instead.`);
  }
  const folder = crypto.randomUUID();
  const paths: string[] = [];
  for (const file of files) paths.push(await post<string>(fileAddress('upload', folder, file.name), file));
  return paths;
}

function chooseFiles({ accept = [], multiple = false }: PickOptions): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: accept.join(), multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export function browserTransport(): Transport {
  let events: EventSource | undefined;
  return {
    call: (name, input) => post('api/call', JSON.stringify({ name, input })),
    on(name, listener) {
      const source = (events ??= new EventSource('api/events'));
      const deliver = (event: MessageEvent<string>) => listener(JSON.parse(event.data));
      source.addEventListener(name, deliver);
      return () => source.removeEventListener(name, deliver);
    },
    pickFiles: async (options) => upload(await chooseFiles(options)),
    pickFolder: async () => null,
    pathsOf: upload,
    async saveFile(suggestedName, write) {
      const folder = crypto.randomUUID();
      await write(await post<string>(fileAddress('reserve', folder, suggestedName)));
      const href = fileAddress('download', folder, suggestedName);
      Object.assign(document.createElement('a'), { href, download: suggestedName }).click();
      return true;
    },
  };
}
