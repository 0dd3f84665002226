// The experiments of published methods, a subcommand for each.
import { Command } from 'commander';
import { CYCLE_LIMITS } from '../../src-core/cycles/settings';
import { InputError } from '../../src-core/plant/problems';
import type { ExperimentSettings } from '../../src-core/promising/flow-time/experiment';
import { seed, wholeNumber } from './flags';
import { addBudgetFlags, budgetOf, type BudgetFlags } from './method-flags/search-flags';
import { note, printResult, type JsonFlag } from './output';
import { loadAndWarn, withEngine } from './shared-steps';

const MAX_REPEATS = 1000;
/** For jit, in each case. */
const ASSEMBLY_BUDGET = { seconds: 2, seed: 1 };

function promisingCommand(): Command {
  return new Command('promising')
    .description('flow-time estimates and release timing, after Shim and Lee (2012)')
    .option('--seed <n>', 'the seed of the random shops and orders', seed, 1)
    .option('--repeats <n>', 'how many instances to draw of each design', wholeNumber(1, MAX_REPEATS), 10)
    .action(async (flags: ExperimentSettings & JsonFlag) => {
      const { runExperiment } = await import('../../src-core/promising/flow-time/experiment');
      const { promisingTables } = await import('./summaries/promising-tables');
      const result = runExperiment(flags, (done, instances) => note(`${done} of ${instances} instances`));
      printResult(flags, result, () => promisingTables(result));
    });
}

function assemblyCommand(): Command {
  return addBudgetFlags(new Command('assembly'), ASSEMBLY_BUDGET)
    .description('just-in-time assembly on 36 cases, after Park and Kim (1998)')
    .option('--out <folder>', "write each case's tables and schedules into a folder of this one")
    .action(async (flags: BudgetFlags & JsonFlag & { out?: string }) => {
      const { assemblyExperiment } = await import('../service/commands/assembly-experiment');
      const { assemblyTables } = await import('./summaries/assembly-tables');
      const settings = { ...budgetOf(flags, ASSEMBLY_BUDGET), out: flags.out };
      const result = await withEngine((engine) =>
        assemblyExperiment(engine, settings, (done, cases) => note(`${done} of ${cases} cases`)),
      );
      printResult(flags, result, () => assemblyTables(result));
    });
}

function changeoverCommand(): Command {
  return new Command('changeover')
    .description('changeover control on three cases, after Park (1992)')
    .argument('[plants...]', 'the three cases as plants, in order (default: built from the paper’s data)')
    .option('--seed <n>', 'the seed of the first run', seed, 1)
    .option('--runs <n>', 'how often to simulate each rule with noise', wholeNumber(2, CYCLE_LIMITS.runs), 10)
    .action(async (paths: string[], flags: { seed: number; runs: number } & JsonFlag) => {
      const [{ paperCases }, { changeoverExperiment }, { changeoverTables }] = await Promise.all([
        import('../../src-core/cycles/paper/cases'),
        import('../../src-core/cycles/paper/experiment'),
        import('./summaries/changeover-tables'),
      ]);
      const plants = paperCases();
      if (paths.length > 0 && paths.length !== plants.length) throw new InputError('Give all three cases, or none.');
      for (const [index, path] of paths.entries()) plants[index] = (await loadAndWarn(path, {})).tables;
      const result = changeoverExperiment(plants, flags.seed, flags.runs);
      printResult(flags, result, () => changeoverTables(result));
    });
}

/** Commander does not hand settings down to commands that exist already, so this takes those of `program` first. */
export function experimentCommand(program: Command): Command {
  const parent = new Command('experiment')
    .description("repeat a published experiment, and show our figures beside the paper's")
    .copyInheritedSettings(program);
  for (const command of [promisingCommand(), assemblyCommand(), changeoverCommand()]) {
    command.option('--json', 'print the result alone, as JSON');
    parent.addCommand(command.copyInheritedSettings(parent));
  }
  return parent;
}
