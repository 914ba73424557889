import type { z } from 'zod';
import type { ErrorReport } from '../errors';
import type { HandlersOf, OutputOf } from './define';
import { mapRequests, type MapEvents } from './maps';
import { routeRequests } from './routes';
import { searchRequests } from './search';
import { tileRequests } from './tiles';

export const requests = { ...mapRequests, ...routeRequests, ...searchRequests, ...tileRequests };

export type Events = MapEvents;

export type Requests = typeof requests;
export type RequestName = keyof Requests;
export type Input<Name extends RequestName> = z.input<Requests[Name]['input']>;
export type Output<Name extends RequestName> = OutputOf<Requests[Name]>;
export type Handlers = HandlersOf<Requests>;

/** Neither IPC nor HTTP carries an exception whole, so a failure travels as a value. */
export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; error: ErrorReport };

/** What a transport gives the renderer: the preload script in Electron, HTTP in `turnout preview`. */
export interface Bridge {
  call<Name extends RequestName>(name: Name, input: Input<Name>): Promise<Reply<Output<Name>>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}
