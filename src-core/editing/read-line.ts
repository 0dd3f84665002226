// What is typed in a line of a grid, as a row of its table.
import type { DecimalMark } from '../plant/cells/numbers';
import { Unreadable } from '../plant/cells/raw-cell';
import { blankRow, fieldsOf, type AnyRow, type Field } from '../plant/columns';
import { PLAN_START, TABLES, type Column, type TableName } from '../plant/tables';
import type { CellProblem, Line } from './lines';
import { EVERY_WAY, readText, textOf, type Notation, type Ways } from './notation';

/** A line's cell as it was saved or preset. */
export const savedTextAt = (line: Line, field: string, mark: DecimalMark): string =>
  textOf((line.row ?? line.preset)?.[field], mark);

/** A line's cell as it stands: typed, saved or preset. */
export const textAt = (line: Line, field: string, mark: DecimalMark): string =>
  line.typed?.[field] ?? savedTextAt(line, field, mark);

/** The plan start is a moment, in a column of text. */
const columnToRead = (column: Field, { typed, row }: Line): Column =>
  column.field === 'value' && (typed?.setting?.trim() ?? row?.setting) === PLAN_START
    ? TABLES.pins.columns.start
    : column;

export type ReadLine = { row: AnyRow; problems?: undefined } | { problems: Record<string, CellProblem> };

export function lineReader(table: TableName, notation: Notation): (line: Line) => ReadLine {
  const [fields, blank] = [fieldsOf(table), blankRow(table)];
  return (line) => {
    const row = { ...blank, ...(line.row ?? line.preset) };
    const problems: Record<string, CellProblem> = {};
    for (const column of fields) {
      const text = line.typed?.[column.field];
      // A question stays open until it is answered or the cell is typed again.
      const ways = line.problems?.[column.field]?.question && EVERY_WAY;
      const value = text === undefined ? row[column.field] : readText(text, columnToRead(column, line), notation, ways);
      if (value instanceof Unreadable) problems[column.field] = { message: value.reason, question: value.question };
      else if (value === null && column.required) {
        const message = `${column.header} is needed. The row is saved as soon as it is complete.`;
        problems[column.field] = { message, isMissing: line.row === null };
      } else row[column.field] = value;
    }
    return Object.keys(problems).length > 0 ? { problems } : { row };
  };
}

/** The cells of a line whose question `answer` settles, each rewritten in the planner's own notation. */
export function answeredCells(
  line: Line,
  table: TableName,
  notation: Notation,
  answer: Ways,
): [field: string, text: string][] {
  return fieldsOf(table).flatMap((column): [string, string][] => {
    if (!line.problems?.[column.field]?.question) return [];
    const text = textAt(line, column.field, notation.decimalMark);
    const value = readText(text, columnToRead(column, line), notation, { ...EVERY_WAY, ...answer });
    return value instanceof Unreadable ? [] : [[column.field, textOf(value, notation.decimalMark)]];
  });
}
