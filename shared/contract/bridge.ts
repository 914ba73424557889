import type { z } from 'zod';
import type { ErrorReport } from '../errors';
import type { OutputOf, RequestSpec } from './define';
import type { Events, Requests } from './index';

/** Neither IPC nor HTTP carries an exception whole, so a failure travels as a value. */
export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; error: ErrorReport };

type InputOf<Spec> = Spec extends RequestSpec<infer Input> ? z.input<Input> : never;

/** What a transport gives the renderer: the preload script in Electron, HTTP in `turnout preview`. */
export interface Bridge<OwnRequests = unknown> {
  call<Name extends keyof (Requests & OwnRequests)>(
    name: Name,
    input: InputOf<(Requests & OwnRequests)[Name]>,
  ): Promise<Reply<OutputOf<(Requests & OwnRequests)[Name]>>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}

export const CALL_CHANNEL = 'turnout:call';
export const EVENT_CHANNEL = 'turnout:event';

/** The largest file that a browser may hand to `turnout preview`. */
export const MAX_UPLOAD_BYTES = 2 * 1024 ** 3;
