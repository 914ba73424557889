import { z } from 'zod';
import { callSchema, type Call } from '../call';
import type { IncomingPage } from '../dispatch/page';
import { pointSchema } from '../geometry';
import { request } from './define';

export interface RecentCall {
  /** An ISO time. */
  at: string;
  call: Call;
}

export interface DispatchStatus {
  /** Why the watched folder cannot be read. */
  folderFault?: string;
  /** The latest pages since the app started, newest first. */
  received: IncomingPage[];
}

export const dispatchRequests = {
  /** True if the text was taken as a page. Unless `surely`, a plain address is left to the search box. */
  'dispatch.paste': request(
    z.object({ text: z.string(), near: pointSchema.optional(), surely: z.boolean().optional() }),
  ).returns<boolean>(),
  /** Hands over the pages that wait, oldest first. They wait so that none is lost while the window loads. */
  'dispatch.take': request(z.undefined()).returns<IncomingPage[]>(),
  'dispatch.status': request(z.undefined()).returns<DispatchStatus>(),
  /** Each of these gives the recent calls on the open map, newest first. */
  'calls.list': request(z.undefined()).returns<RecentCall[]>(),
  'calls.remember': request(callSchema).returns<RecentCall[]>(),
  'calls.forget': request(z.undefined()).returns<RecentCall[]>(),
};

export interface DispatchEvents {
  'dispatch.arrived': { located: boolean };
  'dispatch.changed': DispatchStatus;
}
