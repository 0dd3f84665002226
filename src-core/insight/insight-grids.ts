// Load, stock and the purchase list, for export.
import type { Span } from '../plant/calendar';
import type { Item } from '../plant/model';
import { dayOf, HOUR, stamp } from '../plant/time';
import { gridOf, type Grid } from '../reports/grid';
import { hundredths } from '../reports/plan-grids';
import { busyShare, type LoadGrouping, type LoadRow } from './load';
import type { PurchaseLine, Urgency } from './purchase-list';
import type { Balance, MoveKind } from './stock';

export const MOVE_NAMES: Record<MoveKind, string> = {
  receipt: 'Receipt',
  purchase: 'Planned purchase',
  output: 'Made',
  draw: 'Drawn',
  delivery: 'Delivered',
};

const URGENCY_NAMES: Record<Urgency, string> = { overdue: 'Overdue', today: 'Order today', later: '' };

export function loadGrid(origin: number, rows: LoadRow[], periods: Span[], grouping: LoadGrouping): Grid {
  const cells = rows.flatMap(({ name, loads }) => loads.map((load, i) => ({ name, load, from: periods[i][0] })));
  return gridOf('Load', cells, [
    [grouping === 'machine' ? 'Machine' : 'Work center', 'code', ({ name }) => name],
    ['From', 'moment', ({ from }) => dayOf(origin + from)],
    ['Open hours', 'number', ({ load }) => hundredths(load.open / HOUR)],
    ['Run hours', 'number', ({ load }) => hundredths(load.run / HOUR)],
    ['Setup hours', 'number', ({ load }) => hundredths(load.setup / HOUR)],
    ['Load %', 'number', ({ load }) => (load.open > 0 ? hundredths(100 * busyShare(load)) : null)],
  ]);
}

export function stockGrid(origin: number, item: Item, balances: Balance[]): Grid {
  const grid = gridOf('Projected stock', balances, [
    ['Item', 'code', () => item.id],
    ['When', 'moment', ({ time }) => stamp(origin + time)],
    ['Movement', 'text', ({ kind }) => MOVE_NAMES[kind]],
    ['Order', 'code', ({ order }) => order],
    ['Job', 'code', ({ operation }) => operation?.job],
    ['Quantity', 'number', ({ quantity }) => quantity],
    ['Stock', 'number', ({ balance }) => balance],
  ]);
  return { ...grid, rows: [[item.id, stamp(origin), 'On hand', null, null, null, item.stock], ...grid.rows] };
}

export function purchaseListGrid(lines: PurchaseLine[]): Grid {
  return gridOf('Purchase list', lines, [
    ['Item', 'code', ({ item }) => item],
    ['Quantity', 'number', ({ quantity }) => quantity],
    ['Order by', 'moment', ({ orderBy }) => dayOf(orderBy)],
    ['Status', 'text', ({ urgency }) => URGENCY_NAMES[urgency] || null],
    ['Needed', 'moment', ({ arrives }) => stamp(arrives)],
    ['For orders', 'text', ({ orders }) => orders.join(', ')],
  ]);
}
