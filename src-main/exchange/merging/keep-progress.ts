// An import into a plant whose work is under way must neither lose a report nor count one twice.
import type { Finding } from '../../../src-core/import/draft';
import { buildPlant, planStart } from '../../../src-core/plant/build-plant';
import { keyMaker } from '../../../src-core/plant/columns';
import type { PlantTables, TableName } from '../../../src-core/plant/tables';
import { momentText, toMinute } from '../../../src-core/plant/time';
import { bookProgress } from '../../../src-core/progress/book';
import { showsWork, type Report } from '../../../src-core/progress/job-state';
import { stockOf, withStock } from '../../../src-core/progress/stock-rows';
import type { MergedTable, TablePart } from './merge-rows';

type Imported = Map<TableName, MergedTable & { parts: TablePart[] }>;

const BLANK: Partial<Report> = { started: null, done: null, scrap: null, finished: null };

const COUNTED =
  'Stock is taken as a count that holds all the work reported so far, which is not booked again. If it also holds receipts that are still listed, choose "Stock has been counted" when you move the plan start.';

/** An export's row of zeros does not take back what was reported on the screen. */
export function withoutEmptyReports(part: TablePart, base: PlantTables): TablePart {
  const keyOf = keyMaker('progress');
  const reported = new Set(base.progress.filter(showsWork).map(keyOf));
  const kept = [...part.rows.keys()].filter(
    (index) => showsWork({ ...BLANK, ...part.rows[index] } as Report) || !reported.has(keyOf(part.rows[index])),
  );
  return {
    ...part,
    rows: kept.map((index) => part.rows[index]),
    locate: (index, column) => part.locate(index === undefined ? undefined : kept[index], column),
  };
}

function movedBack(base: PlantTables, tables: PlantTables, imported: Imported, today: string): Finding[] {
  const [was, now] = [planStart(base, today), planStart(tables, today)];
  if (now >= was || !base.issued.some((row) => row.drawnToStep !== null)) return [];
  const message = `This moves the plan start back from ${toMinute(momentText(was))}, though work has been booked until then. Leave the settings out unless that is meant.`;
  return [{ ...imported.get('settings')!.parts[0].locate(), message }];
}

/**
 * Files that change some Stock are a fresh count: the reports are booked first, and the count then replaces the result.
 * Files with issued jobs say themselves what their Stock holds. `tables` are valid, and have the files merged in.
 */
export function withStockCounted(
  base: PlantTables,
  tables: PlantTables,
  imported: Imported,
  today: string,
): { tables: PlantTables; warnings: Finding[] } {
  const [items, warnings] = [imported.get('items'), movedBack(base, tables, imported, today)];
  const isUnderWay = tables.progress.some(showsWork) || base.issued.some((row) => row.drawnToStep !== null);
  if (!items || imported.has('issued') || !isUnderWay) return { tables, warnings };
  const isCounted = (index: number): boolean => items.origins[index].some(({ part }) => part.fields.includes('stock'));
  const [was, count] = [stockOf(base), new Map([...stockOf(tables)].filter((_, index) => isCounted(index)))];
  if ([...count].every(([item, quantity]) => quantity === (was.get(item) ?? 0))) return { tables, warnings };

  const uncounted = withStock(tables, new Map([...count.keys()].map((item) => [item, was.get(item) ?? 0])));
  const booked = withStock(bookProgress(uncounted, buildPlant(uncounted, today)), count);
  const place = items.parts.find((part) => part.fields.includes('stock'))!.locate(undefined, 'Stock');
  return {
    // Receipts that come with the count are those that are still open.
    tables: imported.has('receipts') ? { ...booked, receipts: tables.receipts } : booked,
    warnings: [...warnings, { ...place, column: 'Stock', message: COUNTED }],
  };
}
