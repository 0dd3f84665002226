// A what-if's changes in a planner's words.
import { blankRow, fieldsOf, type AnyRow, type CellValue, type Field } from '../../src-core/plant/columns';
import type { PlantTables, Row, TableName } from '../../src-core/plant/tables';
import { DAY, endOf, hasTime, startOf } from '../../src-core/plant/time';
import { applyChanges } from '../../src-core/what-if/apply';
import { isTableChange, type Change, type TableChange } from '../../src-core/what-if/change';
import type { SetAside } from '../../src-core/what-if/overlay';
import { shownCell } from '../notation';
import { rowName, WORDS } from '../edit/wording';
import { counted, formatDay, formatDue, formatMoment, formatPeriod, formatQuantity } from '../format';
import { describeSafety, METHOD_LABELS } from '../plan/wording';
import { describeDrum, describeGoal } from './wording';

/** One change, or many of a kind. */
export interface ChangeLine {
  text: string;
  changes: Change[];
  setAside?: SetAside;
  /** The words for one of its changes. */
  describe(change: Change): string;
}

/** More changes of one kind in one table than this become one line. */
const MOST_APART = 3;
const DONE: Record<TableChange['kind'], string> = { add: 'added', remove: 'removed', set: 'changed' };

function describePeriod({ from, to }: Row<'overtime'>): string {
  const [begins, ends] = [startOf(from), endOf(to ?? from.slice(0, 10))];
  if (hasTime(from) || hasTime(to ?? '')) return formatPeriod(begins, ends);
  return ends - begins === DAY ? formatDay(begins) : `${formatDay(begins)} – ${formatDue(ends)}`;
}

const ADDITIONS: { [Name in TableName]?: (row: Row<Name>) => string } = {
  orders: ({ order, quantity, item, due, weight }) =>
    [
      `New order ${order}: ${formatQuantity(quantity)} × ${item}`,
      ...(due === null ? [] : [`due ${formatDue(endOf(due))}`]),
      ...(weight === null ? [] : [`weight ${formatQuantity(weight)}`]),
    ].join(', '),
  downtime: (row) => `${row.reason ?? 'Downtime'}: ${row.resource ?? 'every machine'}, ${describePeriod(row)}`,
  overtime: (row) => `Overtime: ${row.resource ?? 'every machine'}, ${describePeriod(row)}`,
  machines: ({ machine, workCenter }) => `New machine ${machine}${workCenter ? ` in ${workCenter}` : ''}`,
  routings: ({ item, step, resource }) => `Step ${step} of ${item} can run on ${resource}`,
  pins: ({ job, step, machine, start }) => `Pin ${job}, step ${step}: ${machine}, ${formatMoment(startOf(start))}`,
  issued: ({ job, quantity, item }) => `Job ${job} is settled as ${formatQuantity(quantity)} × ${item}`,
};

const shown = (value: CellValue, column: Field): string => shownCell(value, column) || 'blank';

function describeTableChange(change: TableChange, was: AnyRow | undefined): string {
  const { table, row } = change;
  const [subject, fields] = [`${WORDS[table].noun} ${rowName(table, row)}`, fieldsOf(table)];
  if (change.kind === 'remove') return `Remove ${subject}`;
  if (change.kind === 'set') {
    const cells = fields.flatMap((column) => {
      const [from, to] = [was?.[column.field], change.cells[column.field]];
      if (to === undefined) return [];
      return `${column.header} ${from === undefined || from === to ? '' : `${shown(from, column)} → `}${shown(to, column)}`;
    });
    return `${subject[0].toUpperCase()}${subject.slice(1)}: ${cells.join(', ')}`;
  }
  const own = ADDITIONS[table] as ((row: AnyRow) => string) | undefined;
  const cells = fields.flatMap((column) =>
    column.key || row[column.field] === null ? [] : `${column.header} ${shown(row[column.field], column)}`,
  );
  return own?.(row) ?? `New ${subject}${cells.length > 0 ? `: ${cells.join(', ')}` : ''}`;
}

function describeChange(change: Change, was: AnyRow | undefined): string {
  if (change.kind === 'method') return `Method: ${METHOD_LABELS[change.method]}`;
  if (change.kind === 'goal') return `Goal: ${describeGoal(change.goal, change.aims)}`;
  if (change.kind === 'lots') return `Jobs ${change.splitLots ? 'may' : 'may not'} be split into smaller lots`;
  if (change.kind === 'drum') return `Drum-buffer-rope: ${describeDrum(change.drum)}`;
  if (change.kind === 'safety') return `Just in time: ${describeSafety(change.safetyHours)}`;
  // A saved change may be older than some of the columns.
  return describeTableChange({ ...change, row: { ...blankRow(change.table), ...change.row } }, was);
}

/** Those that no longer fit come first. */
export function changeLines(live: PlantTables, changes: Change[], today: string): ChangeLine[] {
  const { setAside, liveRows } = applyChanges(live, changes, today);
  const describe = (change: Change): string => describeChange(change, liveRows.get(change));
  const lineOf = (text: string, own: Change[]): ChangeLine => ({
    text,
    changes: own,
    setAside: setAside.get(own[0]),
    describe,
  });
  const kindOf = (change: Change): string =>
    [change.kind, isTableChange(change) && change.table, setAside.get(change)?.cause].join();
  const isMisfit = (line: ChangeLine): number => Number(line.setAside?.cause === 'misfit');
  return [...Map.groupBy(changes, kindOf).values()]
    .flatMap((alike) => {
      const [first] = alike;
      if (alike.length <= MOST_APART || !isTableChange(first)) return alike.map((one) => lineOf(describe(one), [one]));
      return lineOf(`${WORDS[first.table].title}: ${counted(alike.length, 'row')} ${DONE[first.kind]}`, alike);
    })
    .sort((a, b) => isMisfit(b) - isMisfit(a));
}

export const describeSetAside = (reason: SetAside): string =>
  reason.cause === 'live' ? 'The live plant is like this now.' : `Left out, as it no longer fits. ${reason.message}`;
