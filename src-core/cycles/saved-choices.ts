// A machine's row of the advice table.
import { blankRow } from '../plant/columns';
import type { PlantTables, Row } from '../plant/tables';
import { DEFAULT_RULE, type Rule } from './settings';

export type Choices = Omit<Row<'advice'>, 'machine'>;

export const choicesOf = ({ advice }: PlantTables, machine: string): Row<'advice'> =>
  advice.find((row) => row.machine === machine) ?? ({ ...blankRow('advice'), machine } as Row<'advice'>);

export const ruleOf = (tables: PlantTables, machine: string): Rule =>
  (choicesOf(tables, machine).rule?.toLowerCase() as Rule | undefined) ?? DEFAULT_RULE;

/** A row that is left with no choice is deleted. */
export function withChoices(tables: PlantTables, machine: string, change: Partial<Choices>): PlantTables {
  const before = choicesOf(tables, machine);
  const after = { ...before, ...change };
  const rows = after.countedAt === null && after.setUpFor === null && after.rule === null ? [] : [after];
  const index = tables.advice.indexOf(before);
  return { ...tables, advice: index < 0 ? tables.advice.concat(rows) : tables.advice.toSpliced(index, 1, ...rows) };
}
