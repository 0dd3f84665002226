// The experiments of published methods, a subcommand for each.
import { Command } from 'commander';
import type { ExperimentSettings } from '../../src-core/promising/flow-time/experiment';
import { MAX_SECONDS, MAX_SEED } from '../../src-core/schedule/settings';
import type { AssemblySettings } from '../service/commands/assembly-experiment';
import { decimalNumber, wholeNumber } from './flags';
import { note, printResult, type JsonFlag } from './output';
import { withEngine } from './shared-steps';

const MAX_REPEATS = 1000;
const ASSEMBLY_SECONDS = 2;

function promisingCommand(): Command {
  return new Command('promising')
    .description('flow-time estimates and release timing, after Shim and Lee (2012)')
    .option('--seed <n>', 'the seed of the random shops and orders', wholeNumber(0, MAX_SEED), 1)
    .option('--repeats <n>', 'how many instances to draw of each design', wholeNumber(1, MAX_REPEATS), 10)
    .action(async (flags: ExperimentSettings & JsonFlag) => {
      const { runExperiment } = await import('../../src-core/promising/flow-time/experiment');
      const { promisingTables } = await import('./summaries/promising-tables');
      const result = runExperiment(flags, (done, instances) => note(`${done} of ${instances} instances`));
      printResult(flags, result, () => promisingTables(result));
    });
}

function assemblyCommand(): Command {
  return new Command('assembly')
    .description('just-in-time assembly on 36 cases, after Park and Kim (1998)')
    .option('--seed <n>', 'the seed of the cases and of the searches', wholeNumber(0, MAX_SEED), 1)
    .option(
      '--seconds <n>',
      `the time limit of jit in each case (default: ${ASSEMBLY_SECONDS}; none with --iterations)`,
      decimalNumber(0, MAX_SECONDS),
    )
    .option('--iterations <n>', 'a budget of work for jit in each case', wholeNumber(0, Number.MAX_SAFE_INTEGER))
    .option('--out <folder>', "write each case's tables and schedules into a folder of this one")
    .action(async (flags: Partial<AssemblySettings> & { seed: number } & JsonFlag) => {
      const { assemblyExperiment } = await import('../service/commands/assembly-experiment');
      const { assemblyTables } = await import('./summaries/assembly-tables');
      const { seed, iterations, out, seconds = iterations === undefined ? ASSEMBLY_SECONDS : MAX_SECONDS } = flags;
      const result = await withEngine((engine) =>
        assemblyExperiment(engine, { seed, seconds, iterations, out }, (done, cases) =>
          note(`${done} of ${cases} cases`),
        ),
      );
      printResult(flags, result, () => assemblyTables(result));
    });
}

/** Commander does not hand settings down to commands that exist already, so this takes those of `program` first. */
export function experimentCommand(program: Command): Command {
  const parent = new Command('experiment')
    .description("repeat a published experiment, and show our figures beside the paper's")
    .copyInheritedSettings(program);
  for (const command of [promisingCommand(), assemblyCommand()]) {
    command.option('--json', 'print the result alone, as JSON');
    parent.addCommand(command.copyInheritedSettings(parent));
  }
  return parent;
}
