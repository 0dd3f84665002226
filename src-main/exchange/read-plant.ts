// An import that asks nothing: files in, and a valid plant or a refusal out.
import type { Finding } from '../../src-core/import/draft';
import { shortList } from '../../src-core/plant/problem-list';
import { InputError, type Problem } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import { examine, type Examination, type ImportContext } from './examine';
import { readSheets } from './formats/read-sheets';
import type { SourceFile } from './sources';

export { loadSources, type SourceFile } from './sources';

export interface ReadPlant {
  tables: PlantTables;
  warnings: Problem[];
}

/** Without the way back to a cell, which means nothing once the import is over. */
function asProblems(findings: Finding[]): Problem[] {
  return shortList(findings).map(({ message, file, sheet, table, index, row, column, heading, question }) => {
    const fields = Object.entries({ message, file, sheet, table, index, row, column, heading, question });
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as object as Problem;
  });
}

/** Throws an InputError unless the whole is a valid plant. */
export function plantOf({ tables, problems, warnings }: Examination): ReadPlant {
  if (problems.length === 0) return { tables, warnings: asProblems(warnings) };
  // A sheet that was left out is the likely reason for a table that is missing.
  const lacksTable = problems.some(({ file }) => file === undefined);
  const leftOut = lacksTable
    ? warnings.filter(({ sheetId, table, column }) => sheetId !== undefined && !table && !column)
    : [];
  throw new InputError(asProblems(problems.concat(leftOut)));
}

export async function readPlant(sources: SourceFile[], context: ImportContext): Promise<ReadPlant> {
  return plantOf(examine(await readSheets(sources, { encoding: context.choices?.encoding }), context));
}
