import { rowNumberOf, type Problem } from '../../src-core/plant/problems';
import { gridOf, type Grid } from '../../src-core/reports/grid';

/** A plant file's problem is in one of its tables; an import's is in a sheet or a CSV file. */
export function sourceOf({ file, sheet, table }: Problem): string | undefined {
  return sheet ?? (/\.plant$/i.test(file ?? '') ? (table ?? file) : (file ?? table));
}

export const problemsGrid = (name: string, problems: Problem[]): Grid =>
  gridOf(name, problems, [
    ['File', 'text', (problem) => problem.file],
    ['Sheet', 'text', (problem) => problem.sheet],
    ['Table', 'text', (problem) => problem.table],
    ['Row', 'integer', rowNumberOf],
    ['Column', 'text', (problem) => problem.heading ?? problem.column],
    ['Cause', 'text', (problem) => problem.message],
  ]);
