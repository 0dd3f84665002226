import type { TableName } from './tables';

/** Well above real use. Input past a limit is refused, so that nothing hangs or runs out of memory. */
export const LIMITS = {
  rows: 500_000,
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
} as const;

const FEWER_ROWS: Partial<Record<TableName, number>> = { machines: 2_000, shifts: 5_000 };

export const rowLimit = (table: TableName): number => FEWER_ROWS[table] ?? LIMITS.rows;

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
