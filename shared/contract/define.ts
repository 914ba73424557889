import type { z } from 'zod';

/** Inputs come from the window, so they are checked. Outputs are ours, and must survive JSON. */
export interface RequestSpec<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  /** Carries the type alone. */
  output?: Output;
}

export function request<Input extends z.ZodType>(input: Input) {
  return { returns: <Output = void>(): RequestSpec<Input, Output> => ({ input }) };
}

export type OutputOf<Spec> = Spec extends RequestSpec<z.ZodType, infer Output> ? Output : never;

export type HandlersOf<Requests extends Record<string, RequestSpec>> = {
  [Name in keyof Requests]: (
    input: z.output<Requests[Name]['input']>,
  ) => OutputOf<Requests[Name]> | Promise<OutputOf<Requests[Name]>>;
};
