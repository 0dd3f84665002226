import { InputError } from './problems';
import type { TableName } from './tables';

export const MEGABYTE = 2 ** 20;

/** Well above real use. Input past a limit is refused, so that nothing hangs or runs out of memory. */
export const LIMITS = {
  /** All the files of one import together. */
  sourceBytes: 50 * MEGABYTE,
  unpackedBytes: 250 * MEGABYTE,
  rows: 500_000,
  /** In all the sheets of one file, with the blanks that lie left of a filled cell. */
  cells: 10_000_000,
  number: 1e12,
  codeLength: 200,
  textLength: 2_000,
  bomDepth: 50,
  shiftsInCalendar: 100,
  /** Routing rows, counted once for each machine that they cover. */
  routingOptions: 3_000_000,
  /** Downtime or overtime rows, counted once for each machine that they cover. */
  machinePeriods: 1_000_000,
  /** BOM lines, once phantoms are replaced by their components. */
  flatBomLines: 3_000_000,
  jobsOfOrder: 50_000,
  operations: 1_000_000,
  /** Of one allocation: each order counted once for every machine and working day that may make it. */
  allocationChances: 3_000_000,
  /** Its machines times its days. */
  allocationMachineDays: 500_000,
  /** Of one simulation. */
  runs: 100_000,
  /** Its runs times the plant's orders. */
  simulatedCompletions: 50_000_000,
} as const;

const FEWER_ROWS: Partial<Record<TableName, number>> = { machines: 2_000, shifts: 5_000 };

export const rowLimit = (table: TableName): number => FEWER_ROWS[table] ?? LIMITS.rows;

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function refuseIfTooLarge(files: { name: string; size: number }[]): void {
  if (files.reduce((total, file) => total + file.size, 0) <= LIMITS.sourceBytes) return;
  const largest = files.reduce((a, b) => (b.size > a.size ? b : a));
  const message = `Too large: the files of one import may hold at most ${LIMITS.sourceBytes / MEGABYTE} MB together.`;
  throw new InputError([{ file: largest.name, message }]);
}
