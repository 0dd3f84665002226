import { InputError, type Problem } from '../../src-core/plant/problems';
import { asInputError } from '../exchange/file-errors';
import type { Outcome } from './api';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What the user has to fix; undefined if the error is the program's own fault. */
export function problemsOf(error: unknown): Problem[] | undefined {
  const known = error instanceof Error && asInputError(error);
  return known instanceof InputError ? known.problems : undefined;
}

export const asProblems = (error: unknown): Problem[] => problemsOf(error) ?? [{ message: messageOf(error) }];

/** Turns bad input into an answer. Any other error is thrown on. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const problems = problemsOf(error);
    if (!problems) throw error;
    return { ok: false, problems };
  }
}
