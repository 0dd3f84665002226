// What is typed into a grid is read as a cell of an imported file is.
import { DATE_ORDERS, momentReadings } from '../plant/cells/moments';
import { DECIMAL_MARKS, numberReadings } from '../plant/cells/numbers';
import { parseCell, type Conventions } from '../plant/cells/parse-cell';
import { textCell, Unreadable } from '../plant/cells/raw-cell';
import { blankRow, fieldsOf, type AnyRow, type CellValue, type Field } from '../plant/columns';
import { PLAN_START, TABLES, type TableName } from '../plant/tables';
import type { CellProblem, Line } from './lines';

export const openConventions = (today: string): Conventions => ({
  decimalMarks: DECIMAL_MARKS,
  dateOrders: DATE_ORDERS,
  thisYear: Number(today.slice(0, 4)),
  serialOffset: 0,
});

export const isNumeric = ({ kind }: Pick<Field, 'kind'>): boolean => ['number', 'integer', 'minutes'].includes(kind);

/** The text that reads as the value again. */
export const textOf = (value: CellValue | undefined): string => String(value ?? '');

/** A line's cell as it stands: typed, saved or preset. */
export const textAt = (line: Line, field: string): string =>
  line.typed?.[field] ?? textOf((line.row ?? line.preset)?.[field]);

/** The ways that every text allows. If they disagree, they settle nothing. */
function agreed<Way extends string>(ways: readonly Way[], readings: Partial<Record<Way, unknown>>[]): readonly Way[] {
  const telling = readings.filter((reading) => Object.keys(reading).length > 0);
  const left = ways.filter((way) => telling.every((reading) => way in reading));
  return left.length > 0 ? left : ways;
}

/** In a pasted block, 25/03/2027 tells how to read 04/03/2027, and 2.5 how to read 1,250. */
export function conventionsOf(lines: Line[], table: TableName, given: Conventions): Conventions {
  const fields = fieldsOf(table);
  const textsOf = (columns: Field[]): string[] => [
    ...new Set(lines.flatMap(({ typed }) => columns.flatMap(({ field }) => typed?.[field] ?? []))),
  ];
  const dates = textsOf(fields.filter(({ kind }) => kind === 'moment'));
  return {
    ...given,
    decimalMarks: agreed(given.decimalMarks, textsOf(fields.filter(isNumeric)).map(numberReadings)),
    dateOrders: agreed(
      given.dateOrders,
      dates.map((text) => momentReadings(text, given.thisYear)),
    ),
  };
}

export type ReadLine = { row: AnyRow; problems?: undefined } | { problems: Record<string, CellProblem> };

export function lineReader(table: TableName, conventions: Conventions): (line: Line) => ReadLine {
  const [fields, blank] = [fieldsOf(table), blankRow(table)];
  return (line) => {
    const row = { ...blank, ...(line.row ?? line.preset) };
    const problems: Record<string, CellProblem> = {};
    for (const column of fields) {
      const text = line.typed?.[column.field];
      const isPlanStart = column.field === 'value' && row.setting === PLAN_START;
      const read = isPlanStart ? TABLES.pins.columns.start : column;
      const value = text === undefined ? row[column.field] : parseCell(textCell(text), read, conventions);
      if (value instanceof Unreadable) problems[column.field] = { message: value.reason, question: value.question };
      else if (value === null && column.required) {
        const message = `${column.header} is needed. The row is saved as soon as it is complete.`;
        problems[column.field] = { message, isMissing: line.row === null };
      } else row[column.field] = value;
    }
    return Object.keys(problems).length > 0 ? { problems } : { row };
  };
}
