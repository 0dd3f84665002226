// Checks of the merged tables, with each finding traced back to its sheet, row and column.
import type { Finding } from '../../../src-core/import/draft';
import { fieldsOf } from '../../../src-core/plant/columns';
import type { Problem } from '../../../src-core/plant/problems';
import { reviewTables } from '../../../src-core/plant/review';
import type { TableName } from '../../../src-core/plant/tables';
import { emptyEssentials, validateTables } from '../../../src-core/plant/validate';
import type { Examination } from '../examine';
import type { ImportedTables } from './merge-tables';

function traced(problem: Problem, imported: ImportedTables): Finding {
  const { table, index, column } = problem as Problem & { table: TableName };
  const source = imported.get(table);
  if (source && index === undefined) return { ...problem, ...source.parts[0].locate(undefined, column) };
  const origins = source?.origins[index!] ?? [];
  if (origins.length === 0)
    return { ...problem, message: `${problem.message} (This is the plant's own, not from the files.)` };
  const field = fieldsOf(table).find(({ header }) => header === column)?.field ?? '';
  const origin = origins.find(({ part }) => part.fields.includes(field)) ?? origins[0];
  return { ...problem, ...origin.part.locate(origin.index, column) };
}

/** Those that the examination does not have yet. */
export function invalidities(
  { tables, imported, problems }: Examination,
  today: string,
  unread: TableName[],
): Finding[] {
  function rowName(table: TableName, index: number): string | number {
    const origin = imported.get(table)?.origins[index][0];
    const { row = index + 2, sheet, file } = origin?.part.locate(origin.index) ?? {};
    return origin && imported.get(table)!.parts.length > 1 ? `${row} of "${sheet ?? file}"` : row;
  }
  // A cell that could not be read, or a column that is not there, is blank as well.
  const placeOf = ({ sheetId, table, column }: Finding, row?: number): string => `${sheetId} ${table} ${column} ${row}`;
  const reported = new Set(
    problems.map((problem) => placeOf(problem, problem.position === undefined ? undefined : problem.row)),
  );
  // A plant that is still being built may take its tables one at a time.
  const emptied = emptyEssentials(tables).filter(({ table }) => imported.has(table) && !unread.includes(table));
  return [...emptied, ...validateTables(tables, today, rowName, [...unread, ...emptied.map(({ table }) => table)])]
    .map((problem) => traced(problem, imported))
    .filter(
      (problem) => !reported.has(placeOf(problem, problem.row)) && !(problem.column && reported.has(placeOf(problem))),
    );
}

/** For tables that are valid. The plant's own rows are not the import's concern. */
export function doubts({ tables, imported }: Examination, today: string): Finding[] {
  function isImported({ table, index }: Problem): boolean {
    const source = imported.get(table as TableName);
    return source !== undefined && (index === undefined || source.origins[index].length > 0);
  }
  return reviewTables(tables, today)
    .filter(isImported)
    .map((doubt) => traced(doubt, imported));
}
