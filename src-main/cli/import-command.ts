import { Command } from 'commander';
import { localDay } from '../../src-core/plant/time';
import type { ImportResult } from '../service/importing';
import { aligned, figure, printResult, warn, type JsonFlag } from './output';

function summary({ tables }: ImportResult, into: string): string {
  const rows = Object.entries(tables)
    .filter(([, { added, changed, removed }]) => added + changed + removed > 0)
    .map(([name, { added, changed, removed }]) => [name, ...[added, changed, removed].map(figure)]);
  if (rows.length === 0) return `Nothing has changed in ${into}.`;
  return `Imported into ${into}.\n\n${aligned([['Table', 'Added', 'Changed', 'Removed'], ...rows])}`;
}

export function importCommand(): Command {
  return new Command('import')
    .description('make a .plant file, or replace those of its tables that the sources hold')
    .argument('<source...>', 'workbooks, CSV files or folders of CSV files')
    .requiredOption('--into <file.plant>', 'the plant file')
    .action(async (sources: string[], flags: JsonFlag & { into: string }) => {
      const { importInto } = await import('../service/importing');
      const result = await importInto(flags.into, sources, localDay());
      warn(result.warnings);
      printResult(flags, result, () => summary(result, flags.into));
    });
}
