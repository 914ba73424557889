import { Button, Notice } from '../ui';

interface Props {
  answer: { waiting: boolean; fault?: string; retry: () => void };
  /** What the engine is doing: "Checking the map…". */
  children: string;
}

/** Stands in for an answer that is on its way, or that failed or was cancelled. */
export function Awaited({ answer: { waiting, fault, retry }, children }: Props) {
  if (waiting) return <Notice>{children}</Notice>;
  if (!fault) return null;
  return (
    <Notice tone="warn" actions={<Button onClick={retry}>Try again</Button>}>
      {fault}
    </Notice>
  );
}
