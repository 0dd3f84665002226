import { Command } from 'commander';
import { DEFAULT_DRUM } from '../../src-core/schedule/settings';
import { withPlantFile } from '../service/any-plant';
import { checkOutputFile } from '../service/commands/output-files';
import { addDrumFlags, drumSettingsOf, type DrumFlags } from './method-flags/drum-flags';
import { fileEndingIn } from './flags';
import { note, noteAll, printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, NOTHING_VARIES, PLANT_HELP } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags, DrumFlags {
  tryBuffers?: true;
  out?: string;
}

async function dbr(path: string, flags: Flags): Promise<void> {
  if (flags.out) checkOutputFile(flags.out, path);
  const [{ analyse }, { analysisToJson }, { dbrSummary, trialsSummary }] = await Promise.all([
    import('../../src-core/dbr/analyse'),
    import('../../src-core/dbr/analysis-json'),
    import('./summaries/dbr-summary'),
  ]);
  const { tables, today, published: isPublished } = await loadAndWarn(path, flags);
  const published = isPublished && (await withPlantFile(path, 'read', (file) => file.readPlan('published', today)));
  const request = { tables, today, settings: drumSettingsOf(flags) ?? DEFAULT_DRUM, published: published ?? undefined };
  const analysis = await analyse(request);
  noteAll(analysis.notices);
  const trials = flags.tryBuffers && (await (await import('../../src-core/dbr/buffer-trials')).tryBuffers(request));
  if (trials && !trials.varies) note(NOTHING_VARIES);
  if (flags.out) {
    const [{ writeGrids }, { analysisGrids }] = await Promise.all([
      import('../service/commands/exporting'),
      import('../../src-core/dbr/analysis-grids'),
    ]);
    await writeGrids(flags.out, Object.values(analysisGrids(analysis)), path);
    note(`Wrote ${flags.out}`);
  }
  printResult(flags, { ...analysisToJson(analysis), bufferTrials: trials }, () =>
    [dbrSummary(analysis), ...(trials ? [trialsSummary(trials)] : [])].join('\n\n'),
  );
}

export function dbrCommand(): Command {
  const command = new Command('dbr')
    .description('find the constraint, the most profitable mix, the drum and its releases')
    .argument('<plant>', PLANT_HELP);
  return addDrumFlags(command)
    .option('--try-buffers', 'also plan with several buffers, and simulate each plan')
    .option('--out <file>', 'also write the lists to a workbook', fileEndingIn('.xlsx'))
    .action(dbr);
}
