// The flags of `schedule --method jit`.
import { Option, type Command } from 'commander';
import { InputError } from '../../../src-core/plant/problems';
import {
  DEFAULT_PERIOD_HOURS,
  MAX_SAFETY_HOURS,
  PAPER_METHODS,
  type Method,
  type PaperMethod,
  type SolveSettings,
} from '../../../src-core/schedule/settings';
import { decimalNumber } from '../flags';

export interface JitFlags {
  safety?: number;
  paper?: `${PaperMethod}`;
  period?: number;
}

/** From a quarter of an hour to five weeks. */
const PERIOD_HOURS = [0.25, 840] as const;

export function jitSettingsOf(method: Method, { safety, paper, period }: JitFlags): Partial<SolveSettings> {
  if (method !== 'jit' && (safety !== undefined || paper !== undefined))
    throw new InputError('--safety and --paper need --method jit.');
  if (paper === undefined && period !== undefined) throw new InputError('--period needs --paper.');
  const periodHours = period ?? DEFAULT_PERIOD_HOURS;
  return { safetyHours: safety, paper: paper && { method: Number(paper) as PaperMethod, periodHours } };
}

export function addJitFlags(command: Command): Command {
  return command
    .option(
      '--safety <hours>',
      'for jit: have orders done this long before they are due (default: 0)',
      decimalNumber(0, MAX_SAFETY_HOURS),
    )
    .addOption(
      new Option('--paper <method>', "for jit: one of Park and Kim's methods, in place of the search").choices(
        PAPER_METHODS.map(String),
      ),
    )
    .option(
      '--period <hours>',
      `for --paper: the length of a period (default: ${DEFAULT_PERIOD_HOURS})`,
      decimalNumber(...PERIOD_HOURS),
    );
}
