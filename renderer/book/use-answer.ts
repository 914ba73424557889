import { useEffect, useState } from 'react';
import { notifyError } from '../state/notices';

/**
 * The answer to the latest question, asked again when `version` changes. While a new one is awaited the last is kept,
 * and `isCurrent` is false.
 */
export function useAnswer<Answer>(ask: () => Promise<Answer>, version = ''): { answer?: Answer; isCurrent: boolean } {
  const [last, setLast] = useState<{ ask: unknown; version: string; answer: Answer }>();
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (answer) => isWanted && setLast({ ask, version, answer }),
      (error: unknown) => isWanted && notifyError(error),
    );
    return () => void (isWanted = false);
  }, [ask, version]);
  return { answer: last?.answer, isCurrent: last?.ask === ask && last.version === version };
}
