import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/errors';
import type { HealthReport } from '../../shared/health/report';
import { call } from '../bridge';

/** Neither a report nor an error while the check runs. */
export function useReport(): { report?: HealthReport; error?: string; retry: () => void } {
  const [answer, setAnswer] = useState<{ report?: HealthReport; error?: string }>();
  useEffect(() => {
    if (answer) return;
    call('health.report').then(
      (report) => setAnswer({ report }),
      (error: unknown) => setAnswer({ error: messageOf(error) }),
    );
  }, [answer]);
  return { ...answer, retry: () => setAnswer(undefined) };
}
