// The flags of every command that searches.
import type { Command } from 'commander';
import { InputError } from '../../../src-core/plant/problems';
import { MAX_SECONDS, MAX_THREADS } from '../../../src-core/schedule/settings';
import { isPlantFile } from '../../service/plant-paths';
import { decimalNumber, seed, wholeNumber } from '../flags';

export interface BudgetFlags {
  seconds?: number;
  iterations?: number;
  seed: number;
}

export interface SearchFlags extends BudgetFlags {
  threads?: number;
  save?: true;
}

interface Defaults {
  seconds: number;
  seed: number;
}

/** With a budget of work alone, the clock sets no limit. */
export function budgetOf({ seconds, iterations, seed }: BudgetFlags, usual: Defaults): BudgetFlags & Defaults {
  return { seconds: seconds ?? (iterations === undefined ? usual.seconds : MAX_SECONDS), iterations, seed };
}

export function checkSaving({ save }: SearchFlags, path: string): void {
  if (save && !isPlantFile(path)) throw new InputError('--save needs a .plant file. Make one with `drumline import`.');
}

export function addBudgetFlags(command: Command, usual: Defaults): Command {
  return command
    .option(
      '--seconds <n>',
      `the time limit of a search (default: ${usual.seconds}; none with --iterations)`,
      decimalNumber(0, MAX_SECONDS),
    )
    .option(
      '--iterations <n>',
      'a budget of work: the same seed, threads and iterations give the same plan',
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option('--seed <n>', 'the seed of all random choices', seed, usual.seed);
}

export const addSearchFlags = (command: Command, usual: Defaults): Command =>
  addBudgetFlags(command, usual).option(
    '--threads <n>',
    'threads to search on (default: one for each core)',
    wholeNumber(1, MAX_THREADS),
  );
