/** `not-found` and `no-route` are answers; the rest are faults. The command line exits 1 and 2 for them. */
export type ErrorCode = 'bad-input' | 'usage' | 'not-found' | 'no-route' | 'cancelled' | 'internal';

/** A failure whose message is fit to show: it names the file, the place and the cause. */
export class TurnoutError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Extra JSON fields for the error object. */
    readonly details?: Record<string, unknown>,
  ) {
    super(message);
    this.name = 'TurnoutError';
  }
}

export interface ErrorReport {
  code: ErrorCode;
  message: string;
  details?: Record<string, unknown>;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The form in which an error crosses a process, thread or HTTP boundary. */
export function reportOf(error: unknown): ErrorReport {
  if (error instanceof TurnoutError) return { code: error.code, message: error.message, details: error.details };
  return { code: 'internal', message: messageOf(error) };
}

export function errorFrom(report: ErrorReport): TurnoutError {
  return new TurnoutError(report.code, report.message, report.details);
}
