import type { z } from 'zod';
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
