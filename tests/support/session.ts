import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createDispatcher } from '../../electron/app/dispatcher';
import { createHandlers } from '../../electron/app/handlers';
import { Session } from '../../electron/app/session';
import { requests } from '../../shared/contract';
import { errorFrom } from '../../shared/errors';
import { scratchDir } from './scratch';

export const workerFile = join(import.meta.dirname, 'worker.js');

/** The app without a window. `call` goes through the same checks as the window's requests. */
export async function startSession(dataDir = scratchDir()) {
  const session = await Session.start({ dataDir, workerFile });
  onTestFinished(() => session.dispose());
  const dispatch = createDispatcher(requests, createHandlers(session));
  const events = [];
  session.onEvent((name, payload) => events.push({ name, payload }));
  async function call(name, input?) {
    const reply = await dispatch(name, input);
    if (!reply.ok) throw errorFrom(reply.error);
    return reply.value;
  }
  return { session, dataDir, call, events };
}
