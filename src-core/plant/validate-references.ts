import { headerOf, rowsOf } from './columns';
import { codesIn, itemCodes, union } from './known-codes';
import { didYouMean } from './near-match';
import type { Problem } from './problems';
import type { PlantTables, Row, TableName } from './tables';

/** Looking for a near match reads every known code, so only the first unknown ones get it. */
const SUGGESTIONS = 20;
const WITH_RESOURCES = ['routings', 'downtime', 'overtime', 'changeovers', 'inflow', 'pairs', 'reliability'] as const;
const WITH_ITEMS = ['orders', 'receipts', 'inflow', 'pairs', 'punctuality'] as const;

export function unknownCodes<Name extends TableName>(
  tables: PlantTables,
  [table, field]: [Name, keyof Row<Name> & string],
  known: Set<string>,
  explain: (code: string, row: Row<Name>) => string,
): Problem[] {
  const problems: Problem[] = [];
  rowsOf(tables, table).forEach((row, index) => {
    const code = row[field];
    if (typeof code !== 'string' || known.has(code)) return;
    const suggestion = problems.length < SUGGESTIONS ? didYouMean(code, known) : '';
    const message = explain(code, tables[table][index]) + suggestion;
    problems.push({ table, index, column: headerOf(table, field), message });
  });
  return problems;
}

function unknownResources(tables: PlantTables): Problem[] {
  const known = union(
    codesIn(tables.machines, (row) => row.machine),
    codesIn(tables.machines, (row) => row.workCenter),
  );
  const explain = (code: string): string =>
    `Unknown resource "${code}": the machines table has no such machine or work center.`;
  return WITH_RESOURCES.flatMap((table) => unknownCodes(tables, [table, 'resource'], known, explain));
}

function unknownItems(tables: PlantTables): Problem[] {
  const { defined, known, listsAllItMakes } = itemCodes(tables);
  const explain = (code: string): string => `Unknown item "${code}": it has no row in items, routings or bom.`;
  const problems = WITH_ITEMS.flatMap((table) => unknownCodes(tables, [table, 'item'], known, explain));
  if (!listsAllItMakes) return problems;
  const unlisted = (code: string): string => `Unknown item "${code}". If it is bought, add it to the items table.`;
  return problems.concat(unknownCodes(tables, ['bom', 'component'], defined, unlisted));
}

function aidProblems(tables: PlantTables): Problem[] {
  const known = codesIn(tables.aids, (row) => row.aid);
  const needed = codesIn(tables.routings, (row) => row.aid);
  const explain = (code: string): string => `Unknown aid "${code}": it has no row in the aids table.`;
  return unknownCodes(tables, ['routings', 'aid'], known, explain).concat(
    tables.aids.flatMap(({ aid, count }, index) => {
      if (count !== 0 || !needed.has(aid)) return [];
      const { item, step } = tables.routings.find((row) => row.aid === aid)!;
      const message = `There is no "${aid}", but step ${step} of "${item}" needs one. Raise the count, or take the aid out of the routing.`;
      return { table: 'aids', index, column: 'Count', message };
    }),
  );
}

function unknownCalendars(tables: PlantTables): Problem[] {
  return unknownCodes(
    tables,
    ['machines', 'calendar'],
    codesIn(tables.shifts, (row) => row.calendar),
    (calendar, { machine }) =>
      `Machine "${machine}" is never open: its calendar "${calendar}" has no rows in the shifts table. Add its shifts, or leave Calendar blank to run around the clock.`,
  );
}

type Check = [check: (tables: PlantTables) => Problem[], defining: TableName[], using: readonly TableName[]];

const CHECKS: Check[] = [
  [unknownCalendars, ['shifts'], ['machines']],
  [unknownResources, ['machines'], WITH_RESOURCES],
  [unknownItems, ['items', 'routings', 'bom'], WITH_ITEMS],
  [aidProblems, ['aids'], ['routings']],
];

/** Codes that name nothing. It may be given rows whose cells are wrong. No code is looked for in an `unread` table. */
export function referenceProblems(
  tables: PlantTables,
  unread: readonly TableName[],
  isChanged: (table: TableName) => boolean,
): Problem[] {
  return CHECKS.flatMap(([check, defining, using]) =>
    defining.some((table) => unread.includes(table)) || ![...defining, ...using].some(isChanged) ? [] : check(tables),
  );
}
