import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/errors';

/** The engine's answer to the latest `ask`, which must be memoised. While `waiting`, the one before still shows. */
export function useAnswer<Value>(ask: (() => Promise<Value>) | undefined) {
  const [answer, setAnswer] = useState<{ to: unknown; value?: Value; fault?: string }>();
  useEffect(() => {
    let isCurrent = true;
    ask?.().then(
      (value) => isCurrent && setAnswer({ to: ask, value }),
      (error: unknown) => isCurrent && setAnswer({ to: ask, fault: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [ask]);
  const shown = ask && answer;
  return { value: shown?.value, fault: shown?.fault, waiting: ask !== undefined && answer?.to !== ask };
}
