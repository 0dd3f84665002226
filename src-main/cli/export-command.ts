import { Command } from 'commander';
import { printResult, type JsonFlag } from './output';
import { loadAndWarn, PLANT_HELP } from './shared-steps';

export function exportCommand(): Command {
  return new Command('export')
    .description("write a plant's tables in their clean spelling")
    .argument('<plant>', PLANT_HELP)
    .requiredOption('--out <file.xlsx|folder>', 'a workbook, or a folder for CSV files')
    .action(async (path: string, flags: JsonFlag & { out: string }) => {
      const { exportTo } = await import('../service/exporting');
      const files = await exportTo(flags.out, await loadAndWarn(path));
      printResult(flags, { files }, () => files.map((file) => `Wrote ${file}`).join('\n'));
    });
}
