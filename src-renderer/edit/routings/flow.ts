// An item's routing as the boxes of its diagram.
import type { Line } from '../../../src-core/editing/lines';
import { machinesByResource } from '../../../src-core/plant/known-codes';
import type { PlantTables, Row } from '../../../src-core/plant/tables';
import { MINUTE } from '../../../src-core/plant/time';
import { counted, formatDuration, formatQuantity } from '../../format';

export interface FlowStep {
  number: number;
  alternatives: { line: Line; resource: string; machines: string; facts: string[] }[];
  drawn: Row<'bom'>[];
}

function factsOf(row: Row<'routings'>): string[] {
  const facts = [
    row.setupMinutes && `Setup ${formatDuration(row.setupMinutes * MINUTE)}`,
    row.runMinutes && `${formatQuantity(row.runMinutes)} min each`,
    row.fixedMinutes && `${formatDuration(row.fixedMinutes * MINUTE)} a job`,
    row.aid && `With ${row.aid}`,
    row.waitMinutes && `Then waits ${formatDuration(row.waitMinutes * MINUTE)}`,
    row.transferLot && `Moves on by ${formatQuantity(row.transferLot)}`,
  ];
  return facts.filter((fact): fact is string => Boolean(fact));
}

export function flowOf(tables: PlantTables, lines: Line[], item: string): FlowStep[] {
  const resources = machinesByResource(tables);
  const bom = tables.bom.filter(({ parent }) => parent === item);
  const own = lines.filter(({ row }) => row?.item === item);
  const steps = [...Map.groupBy(own, ({ row }) => row!.step as number)].sort(([a], [b]) => a - b);
  return steps.map(([number, ofStep], at) => ({
    number,
    alternatives: ofStep.map((line) => {
      const row = line.row as Row<'routings'>;
      const count = resources.get(row.resource)!.length;
      return {
        line,
        resource: row.resource,
        machines: count > 1 ? counted(count, 'machine') : '',
        facts: factsOf(row),
      };
    }),
    drawn: bom.filter(({ step }) => step === number || (step === null && at === 0)),
  }));
}
