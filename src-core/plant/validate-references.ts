import { headerOf, rowsOf } from './columns';
import { codesIn, itemCodes, union } from './known-codes';
import { didYouMean } from './near-match';
import type { Problem } from './problems';
import type { PlantTables, Row, TableName } from './tables';

/** Looking for a near match reads every known code, so only the first unknown ones get it. */
const SUGGESTIONS = 20;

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
  if (known.size === 0) return [];
  const explain = (code: string): string =>
    `Unknown resource "${code}": the machines table has no such machine or work center.`;
  return (['routings', 'downtime', 'overtime', 'changeovers', 'inflow'] as const).flatMap((table) =>
    unknownCodes(tables, [table, 'resource'], known, explain),
  );
}

function unknownItems(tables: PlantTables): Problem[] {
  const { listed, made, defined, components } = itemCodes(tables);
  if (made.size === 0) return [];
  const explain = (code: string): string => `Unknown item "${code}": it has no row in items, routings or bom.`;
  const known = union(defined, components);
  const problems = (['orders', 'receipts', 'inflow'] as const).flatMap((table) =>
    unknownCodes(tables, [table, 'item'], known, explain),
  );
  // A plant may list only some of its items. One that lists all it makes is taken to list all it buys.
  if ([...made].some((item) => !listed.has(item))) return problems;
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

/** Codes that name nothing. It may be given rows whose cells are wrong. No code is looked for in an `unread` table. */
export function referenceProblems(tables: PlantTables, unread: readonly TableName[]): Problem[] {
  const checks: [check: (tables: PlantTables) => Problem[], defining: TableName[]][] = [
    [unknownCalendars, ['shifts']],
    [unknownResources, ['machines']],
    [unknownItems, ['items', 'routings', 'bom']],
    [aidProblems, ['aids']],
  ];
  return checks.flatMap(([check, defining]) => (defining.some((table) => unread.includes(table)) ? [] : check(tables)));
}
