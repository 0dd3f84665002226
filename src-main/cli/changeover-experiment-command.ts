import { Command } from 'commander';
import { CYCLE_LIMITS } from '../../src-core/cycles/settings';
import { InputError } from '../../src-core/plant/problems';
import { seed, wholeNumber } from './flags';
import { printResult, type JsonFlag } from './output';
import { loadAndWarn } from './shared-steps';

export function changeoverExperimentCommand(): Command {
  return new Command('changeover')
    .description('changeover control on three cases, after Park (1992)')
    .argument('[plants...]', 'the three cases as plants, in order (default: built from the paper’s data)')
    .option('--seed <n>', 'the seed of the first run', seed, 1)
    .option('--runs <n>', 'how often to simulate each rule with noise', wholeNumber(2, CYCLE_LIMITS.runs), 10)
    .option('--json', 'print the result alone, as JSON')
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
