import { isCleanClock } from './cells/clocks';
import { isCleanMoment } from './cells/moments';
import { quoted } from './cells/raw-cell';
import { isCleanWeekdays } from './cells/weekdays';
import { fieldsOf, keyMaker, rowsOf, type AnyRow } from './columns';
import { LIMITS, withCommas } from './limits';
import type { Problem } from './problems';
import { PLAN_START, type CellKind, type Column, type PlantTables, type TableName } from './tables';

type Check = (value: unknown, column: Column) => string | undefined;

const checkNumber: Check = (value, { kind, positive, most = LIMITS.number }) => {
  if (typeof value !== 'number' || Number.isNaN(value)) return `${quoted(String(value))} is not a number.`;
  if (value < 0) return `${value} is negative. Write ${positive ? 'a number above 0' : '0 or more'}.`;
  if (value > most) return `${value} is too large. The limit is ${withCommas(most)}.`;
  if (positive && value === 0) return 'It cannot be 0. Write a number above 0, or leave it blank for no limit.';
  if (kind === 'integer' && !Number.isInteger(value)) return `${value} is not a whole number.`;
  return undefined;
};

function textOfAtMost(length: number): Check {
  return (value) => {
    if (typeof value !== 'string' || value === '') return 'It must be text, or blank.';
    return value.length > length ? `It is longer than the limit of ${withCommas(length)} characters.` : undefined;
  };
}

function spelled(isClean: (text: string) => boolean, what: string): Check {
  return (value) =>
    typeof value === 'string' && isClean(value) ? undefined : `${quoted(String(value))} is not ${what}.`;
}

const checkWord: Check = (value, { words }) =>
  words!.includes(String(value).toLowerCase())
    ? undefined
    : `${quoted(String(value))} means nothing here. Write ${words!.join(' or ')}.`;

const CHECKS: Record<CellKind, Check> = {
  code: textOfAtMost(LIMITS.codeLength),
  text: textOfAtMost(LIMITS.textLength),
  number: checkNumber,
  integer: checkNumber,
  minutes: checkNumber,
  moment: spelled(isCleanMoment, 'a date such as 2027-01-04 or 2027-01-04 08:00:00'),
  clock: spelled(isCleanClock, 'a time of day such as 08:30'),
  weekdays: spelled(isCleanWeekdays, 'days of the week such as Sat or Mon-Fri'),
};

/** The rows that differ from those of a sound table, which lie between the ends that the two share. */
export interface ChangedRows {
  first: number;
  now: AnyRow[];
  before: AnyRow[];
}

export function changedRows(rows: AnyRow[], sound: AnyRow[] = []): ChangedRows {
  if (rows === sound) return { first: 0, now: [], before: [] };
  const most = Math.min(rows.length, sound.length);
  let [first, last] = [0, 0];
  while (first < most && rows[first] === sound[first]) first++;
  while (first + last < most && rows[rows.length - 1 - last] === sound[sound.length - 1 - last]) last++;
  return { first, now: rows.slice(first, rows.length - last), before: sound.slice(first, sound.length - last) };
}

/** Whether the change brings a key that the table did not have in that place. */
export function bringsKeys(table: TableName, { now, before }: ChangedRows): boolean {
  const keyOf = keyMaker(table);
  return now.some((row, at) => at >= before.length || keyOf(row) !== keyOf(before[at]));
}

export function cellProblems(table: TableName, { first, now }: ChangedRows): Problem[] {
  const problems: Problem[] = [];
  for (const column of fieldsOf(table)) {
    const check = column.words ? checkWord : CHECKS[column.kind];
    const ifBlank = column.required ? 'It is blank. Fill it in, or delete the row.' : undefined;
    // Dates are slow to check, and a long table repeats few.
    const soundDates = new Set<unknown>();
    now.forEach((row, at) => {
      const value = row[column.field];
      if (column.kind === 'moment' && soundDates.has(value)) return;
      const message = value === null ? ifBlank : check(value, column);
      if (column.kind === 'moment' && !message) soundDates.add(value);
      if (message) problems.push({ table, index: first + at, column: column.header, message });
    });
  }
  return problems;
}

/** `rowNumber` gives the number by which its owner knows a row. */
export function duplicateKeys(
  tables: PlantTables,
  table: TableName,
  rowNumber: (index: number) => number | string,
): Problem[] {
  const keys = fieldsOf(table).filter((column) => column.key);
  const describe = (row: AnyRow): string =>
    keys.flatMap(({ field, header }) => (row[field] === null ? [] : `${header} "${row[field]}"`)).join(', ') ||
    `a blank ${keys[0].header}`;
  const keyOf = keyMaker(table);
  const firstWith = new Map<string, number>();
  const problems: Problem[] = [];
  rowsOf(tables, table).forEach((row, index) => {
    const key = keyOf(row);
    const first = firstWith.get(key);
    if (first === undefined) firstWith.set(key, index);
    else if (keys.every(({ field, required }) => !required || row[field] !== null)) {
      const message = `Duplicate of row ${rowNumber(first)}: both have ${describe(row)}. Merge the two rows, or change one.`;
      problems.push({ table, index, column: keys[0].header, message });
    }
  });
  return problems;
}

export function planStartProblems({ settings }: PlantTables): Problem[] {
  return settings.flatMap(({ setting, value }, index) => {
    if (setting !== PLAN_START || value === null) return [];
    if (isCleanMoment(value) && value >= '1970' && value < '2200') return [];
    const message = `${PLAN_START} is ${quoted(String(value))}. It must be a date from 1970 to 2199, such as 2027-01-04 08:00.`;
    return { table: 'settings', index, column: 'Value', message };
  });
}
