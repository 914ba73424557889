import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { requests } from '../../../shared/contract';
import type { Reply } from '../../../shared/contract/bridge';
import { reportOf, TurnoutError } from '../../../shared/errors';
import { validate } from '../../../shared/validate';
import { createDispatcher } from '../../app/dispatcher';
import { createHandlers } from '../../app/handlers';
import type { Session } from '../../app/session';
import { readWindowFile, reloadOnRebuild, SECURITY_HEADERS } from '../../app/window-files';
import { parseJson } from '../../files/json';
import { admit } from './guard';
import { checkLength, Transfers } from './transfers';

const MAX_CALL_BYTES = 16 * 2 ** 20;
const callSchema = z.object({ name: z.string(), input: z.unknown().optional() });

type Endpoint = (request: IncomingMessage, response: ServerResponse, query: URLSearchParams) => Promise<unknown>;

const begin = (response: ServerResponse, status: number, type: string) =>
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': type });

function sendReply(response: ServerResponse, reply: Reply, status = 200): void {
  begin(response, status, 'application/json').end(JSON.stringify(reply));
}

function createEndpoints(session: Session): Partial<Record<string, Endpoint>> {
  const dispatch = createDispatcher(requests, createHandlers(session));
  const transfers = new Transfers();
  session.onDispose(() => transfers.dispose());
  return {
    async 'POST /api/call'(request, response) {
      checkLength(request, MAX_CALL_BYTES, 'A request');
      const { name, input } = validate(callSchema, parseJson(await text(request), 'The request'), 'The request');
      sendReply(response, await dispatch(name, input));
    },
    async 'GET /api/events'(_request, response) {
      const stop = session.onEvent((name, payload) =>
        response.write(`event: ${name}\ndata: ${JSON.stringify(payload ?? null)}\n\n`),
      );
      begin(response, 200, 'text/event-stream').once('close', stop).flushHeaders();
    },
    'POST /api/upload': async (request, response, query) =>
      sendReply(response, { ok: true, value: await transfers.receive(request, query) }),
    'POST /api/reserve': async (_request, response, query) =>
      sendReply(response, { ok: true, value: await transfers.pathFor(query) }),
    async 'GET /api/download'(_request, response, query) {
      const file = await open(await transfers.pathFor(query));
      await pipeline(file.createReadStream(), begin(response, 200, 'application/octet-stream'));
    },
  };
}

/** Serves the window's files and the handlers until the session is disposed of. Gives the address to open. */
export async function servePreview(
  session: Session,
  { port, rendererDir }: { port: number; rendererDir: string },
): Promise<string> {
  if (!existsSync(join(rendererDir, 'index.html'))) {
    throw new TurnoutError('internal', 'The window has not been built. Run "npm run build".');
  }
  const token = randomBytes(16).toString('hex');
  const endpoints = createEndpoints(session);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = admit(request, token);
    if (!url) return begin(response, 403, 'text/plain').end('Open the whole address that "turnout preview" printed.');
    const endpoint = endpoints[`${request.method} ${url.pathname}`];
    if (endpoint) return endpoint(request, response, url.searchParams);
    const file = request.method === 'GET' ? await readWindowFile(rendererDir, url.pathname) : undefined;
    if (!file) return begin(response, 404, 'text/plain').end('Not found');
    return response.writeHead(200, file.headers).end(file.body);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendReply(response, { ok: false, error: reportOf(error) }, 400);
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message;
    throw new TurnoutError('bad-input', `Cannot listen on port ${port}: ${cause}.`);
  });
  session.onDispose(() => server.close().closeAllConnections());
  reloadOnRebuild(session, rendererDir);
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`;
}
