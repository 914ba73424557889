import { useEffect, useMemo, useState } from 'react';
import type { Study } from '../../shared/contract/coverage';
import type { CoverageReport } from '../../shared/coverage/report';
import { messageOf } from '../../shared/errors';
import { call } from '../bridge';

/** Nothing of an earlier study is given while a new one is worked out. */
export function useCoverage(study: Study): { report?: CoverageReport; error?: string; retry: () => void } {
  const [tries, setTries] = useState(0);
  const order = useMemo(() => ({ study, tries }), [study, tries]);
  const [answer, setAnswer] = useState<{ order: typeof order; report?: CoverageReport; error?: string }>();
  useEffect(() => {
    let isWanted = true;
    call('coverage.run', order.study).then(
      (report) => isWanted && setAnswer({ order, report }),
      (error: unknown) => isWanted && setAnswer({ order, error: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [order]);
  return { ...(answer?.order === order ? answer : {}), retry: () => setTries(tries + 1) };
}
