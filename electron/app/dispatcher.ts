import type { Reply } from '../../shared/contract/bridge';
import type { HandlersOf, RequestSpec } from '../../shared/contract/define';
import { reportOf, TurnoutError } from '../../shared/errors';
import { validate } from '../../shared/validate';

/** Never rejects, whatever it is given. */
export type Dispatch = (name: unknown, input: unknown) => Promise<Reply>;

/** The one door from a window to the handlers, on both transports. */
export function createDispatcher<Requests extends Record<string, RequestSpec>>(
  requests: Requests,
  handlers: HandlersOf<Requests>,
): Dispatch {
  return async (name, input) => {
    try {
      if (typeof name !== 'string' || !Object.hasOwn(requests, name)) {
        throw new TurnoutError('usage', `There is no request called ${JSON.stringify(name)}.`);
      }
      const checked = validate(requests[name].input, input, `The request ${name}`);
      return { ok: true, value: await handlers[name](checked as never) };
    } catch (error) {
      return { ok: false, error: reportOf(error) };
    }
  };
}
