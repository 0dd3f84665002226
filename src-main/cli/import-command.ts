import { Command, Option } from 'commander';
import { IMPORT_MODES, type ImportMode } from '../../src-core/import/choices';
import type { ImportResult } from '../service/commands/importing';
import { aligned, figure, printResult, warn, type JsonFlag } from './output';
import { choicesOf, type ReadingFlags } from './reading-flags';

interface Flags extends JsonFlag, ReadingFlags {
  into: string;
  mode?: ImportMode;
  dryRun?: true;
}

const MODE_HELP =
  'replace also removes the rows that the sources lack (default: replace for a whole plant, update for fewer tables)';

function summary({ tables }: ImportResult, { into, dryRun }: Flags): string {
  const rows = Object.entries(tables)
    .filter(([, { added, changed, removed }]) => added + changed + removed > 0)
    .map(([name, { added, changed, removed }]) => [name, ...[added, changed, removed].map(figure)]);
  if (rows.length === 0) return `Nothing ${dryRun ? 'would change' : 'has changed'} in ${into}.`;
  const heading = dryRun ? `An import would change this in ${into}.` : `Imported into ${into}.`;
  return `${heading}\n\n${aligned([['Table', 'Added', 'Changed', 'Removed'], ...rows])}`;
}

export function importCommand(): Command {
  return new Command('import')
    .description('make a .plant file, or update its tables by key')
    .argument('<source...>', 'workbooks, CSV files or folders of them')
    .requiredOption('--into <file.plant>', 'the plant file')
    .addOption(new Option('--mode <mode>', MODE_HELP).choices(IMPORT_MODES))
    .option('--dry-run', 'only say what would change')
    .action(async (sources: string[], flags: Flags) => {
      const { importInto } = await import('../service/commands/importing');
      const result = await importInto(flags.into, sources, { ...choicesOf(flags), mode: flags.mode }, flags.dryRun);
      warn(result.warnings);
      printResult(flags, result, () => summary(result, flags));
    });
}
