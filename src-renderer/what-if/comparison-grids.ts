// The comparison as lists to export. They hold numbers, so that a spreadsheet can work on with them.
import { busyShare } from '../../src-core/insight/load';
import type { PlantTables } from '../../src-core/plant/tables';
import { HOUR, stamp } from '../../src-core/plant/time';
import { gridOf, type ColumnOf, type Grid } from '../../src-core/reports/grid';
import { dueText, hundredths } from '../../src-core/reports/plan-grids';
import type { Kpis } from '../../src-core/schedule/schedule';
import type { WhatIf } from '../../src-core/what-if/change';
import { busyOf, lastEndOf, loadDifferences, type LoadDifference } from '../../src-core/what-if/load-differences';
import { orderDifferences, type OrderDifference } from '../../src-core/what-if/order-differences';
import { FIGURE_NAMES, FIGURES } from '../plan/figures';
import { changeLines, describeSetAside } from './change-words';
import type { Side } from './side';

const hours = (seconds: number | undefined): number | null =>
  seconds === undefined ? null : hundredths(seconds / HOUR);

/** The columns of each side, headed by its name. The first side does without the last of them, a difference. */
function columnsOf<Item>(sides: Side[], own: (position: number) => ColumnOf<Item>[]): ColumnOf<Item>[] {
  return sides.flatMap(({ name }, position) =>
    own(position)
      .slice(0, position === 0 ? -1 : undefined)
      .map(([header, kind, cell]): ColumnOf<Item> => [header ? `${name}: ${header}` : name, kind, cell]),
  );
}

export function figuresGrid(sides: Side[]): Grid {
  const valueOf = (position: number, name: keyof Kpis): number =>
    sides[position].schedule.kpis[name] / FIGURES[name].axis.size;
  return gridOf('Key figures', FIGURE_NAMES, [
    ['Figure', 'text', (name) => FIGURES[name].label],
    ['Unit', 'text', (name) => FIGURES[name].axis.unit.trim() || null],
    ...columnsOf<keyof Kpis>(sides, (at) => [
      ['', 'number', (name) => hundredths(valueOf(at, name))],
      ['difference', 'number', (name) => hundredths(valueOf(at, name) - valueOf(0, name))],
    ]),
  ]);
}

export function ordersGrid(sides: Side[]): Grid {
  const { origin } = sides[0].plant;
  return gridOf('Orders', orderDifferences(sides), [
    ['Order', 'code', ({ order }) => order.id],
    ['Customer', 'text', ({ order }) => order.customer],
    ['Item', 'code', ({ order }) => order.item.id],
    ['Due', 'moment', ({ order }) => dueText(origin + order.due)],
    ...columnsOf<OrderDifference>(sides, (at) => [
      ['done', 'moment', ({ outcomes }) => outcomes[at] && stamp(origin + outcomes[at].done)],
      ['hours late', 'number', ({ outcomes }) => hours(outcomes[at]?.lateBy)],
      ['difference', 'number', ({ outcomes }) => hours(outcomes[at]?.change?.lateBy)],
    ]),
  ]);
}

export const loadGrid = (sides: Side[]): Grid =>
  gridOf('Machine load', loadDifferences(sides, 'machine', lastEndOf(sides)), [
    ['Machine', 'code', ({ name }) => name],
    ...columnsOf<LoadDifference>(sides, (at) => [
      ['load %', 'number', ({ loads }) => loads[at] && hundredths(100 * busyShare(loads[at]))],
      ['open hours', 'number', ({ loads }) => hours(loads[at]?.open)],
      ['busy hours', 'number', ({ loads }) => loads[at] && hours(busyOf(loads[at]))],
      ['difference', 'number', ({ loads }) => hours(busyOf(loads[at]) - busyOf(loads[0]))],
    ]),
  ]);

export function changesGrid(whatIfs: WhatIf[], live: { tables: PlantTables; today: string }): Grid {
  const rows = whatIfs.flatMap(({ name, changes }) =>
    changeLines(live.tables, changes, live.today).flatMap((line) =>
      line.changes.map((change) => ({ name, text: line.describe(change), setAside: line.setAside })),
    ),
  );
  return gridOf('Changes', rows, [
    ['What-if', 'text', ({ name }) => name],
    ['Change', 'text', ({ text }) => text],
    ['Remark', 'text', ({ setAside }) => setAside && describeSetAside(setAside)],
  ]);
}
