// The flags of drum-buffer-rope, which `dbr` and `schedule` share.
import { InvalidArgumentError, type Command } from 'commander';
import { HORIZON_DAYS } from '../../../src-core/plant/time';
import { DEFAULT_DRUM, MAX_BUFFER_MINUTES, type DrumSettings } from '../../../src-core/schedule/settings';
import { decimalNumber } from '../flags';

export interface DrumFlags {
  days?: number;
  buffer?: DrumSettings['buffer'];
  constraint?: string[];
  setups?: true;
  optimise?: true;
}

/** A quarter of an hour. */
const LEAST_DAYS = 0.01;

function buffer(text: string): DrumSettings['buffer'] {
  try {
    return text === 'auto' ? text : decimalNumber(0, MAX_BUFFER_MINUTES)(text);
  } catch {
    throw new InvalidArgumentError(`Give "auto", or minutes from 0 to ${MAX_BUFFER_MINUTES}.`);
  }
}

/** Nothing if none of them is given. */
export function drumSettingsOf({ days, buffer, constraint, setups, optimise }: DrumFlags): DrumSettings | undefined {
  if ([days, buffer, constraint, setups, optimise].every((value) => value === undefined)) return undefined;
  return {
    days,
    buffer: buffer ?? DEFAULT_DRUM.buffer,
    constraints: constraint ?? [],
    setups: !!setups,
    optimise: !!optimise,
  };
}

/** `prefix` goes before each flag's help. */
export function addDrumFlags(command: Command, prefix = ''): Command {
  return command
    .option(
      '--days <n>',
      `${prefix}the horizon, in calendar days (default: to the latest Due)`,
      decimalNumber(LEAST_DAYS, HORIZON_DAYS),
    )
    .option(
      '--buffer <minutes>',
      `${prefix}the buffer in working minutes, or auto (default: ${DEFAULT_DRUM.buffer})`,
      buffer,
    )
    .option(
      '--constraint <work-center>',
      `${prefix}put this on the drum, whatever its load; may be repeated`,
      (name: string, names: string[] = []) => [...names, name],
    )
    .option('--setups', `${prefix}count setups in the mix, and run each order as one wave`)
    .option('--optimise', `${prefix}order the drum for the least maximum tardiness`);
}
