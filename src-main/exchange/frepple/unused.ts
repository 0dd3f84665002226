// Lists the filled sheets and columns that are not read, with what that means for the plan.
import { plainName } from '../../../src-core/import/headers';
import type { Sheet } from '../sheet';
import { headersOf, plainSheetName } from './recognise';
import type { Report } from './report';
import type { Kind } from './schema';

export const LOCATIONS = 'Locations are left out: there is one site, with one stock of each item and no transport.';
const SUPPLIERS = 'Suppliers are left out: a bought item has one lead time, and any quantity can be had.';
const FORECASTS = 'Forecasts are left out: only open sales orders are planned.';

const SHEET_EFFECTS: [name: RegExp, effect: string][] = [
  [/^itemdistribution$/, 'Item distribution is left out: moving an item between locations takes no time.'],
  [/^supplier$/, SUPPLIERS],
  [/^customer$/, 'The list of customers is left out: each order keeps the name of its customer.'],
  [/^skill$/, 'The list of skills is left out: a skill only narrows the machines that a step may run on.'],
  [/^setupmatrix$/, 'The names of setup matrices are left out: their rules become changeovers.'],
  [/^forecast/, FORECASTS],
  [/^bucket/, 'Reporting buckets are left out, which does not change the plan.'],
];

/** Matched against the kind of sheet and the plain header, as in `salesOrder priority`. The first match counts. */
const COLUMN_EFFECTS: [column: RegExp, effect: string][] = [
  [
    / (description|category|subcategory|source|lastmodified|reference|id|identifier)$/,
    'Left out, which does not change the plan.',
  ],
  [/ (location|destination)$|^location owner$/, LOCATIONS],
  [/ supplier$|^itemSupplier resource/, SUPPLIERS],
  [/ batch$/, 'Batches are left out: any stock of an item serves any order.'],
  [
    /^item type$/,
    'Make to order and make to stock are left out: every item is taken from stock first, then made for its order.',
  ],
  [
    /^salesOrder priority$/,
    'Priority is left out, being a rank and not a Weight: all orders count alike. Give the urgent ones a Weight.',
  ],
  [/ (minimumshipment|minshipment)$/, 'Minimum shipment is left out: an order is done when all of it is there.'],
  [/ (maximumlateness|maxlateness)$/, 'Maximum lateness is left out: every order is planned, however late.'],
  [/^salesOrder (owner|policy)$/, 'Delivery policies are left out: each order is done on its own.'],
  [/^item (delivery)?operation$/, 'Delivery operations are left out: an order is done when its item is in stock.'],
  [/ size(minimum|multiple)/, 'Minimum and multiple sizes are left out: exactly what is needed is made or bought.'],
  [/^itemSupplier sizemaximum$/, 'The maximum size is left out: a purchase may be of any quantity.'],
  [/ batch(ing)?window$/, 'Batching windows are left out: the needs of different orders are not combined.'],
  [/ efficiency/, 'Efficiency is left out: every machine runs at 100%.'],
  [/ transferbatch/, 'Transfer batches between two items are left out: the next item waits for the whole job.'],
  [/^buffer (min|max)/, 'Safety stock and stock limits are left out: stock may fall to zero and is not refilled.'],
  [/^buffer type$/, 'The type is left out: every stock is finite.'],
  [/ (release)?fence$/, 'Release fences are left out: work and purchases may begin at the plan start.'],
  [/ search(mode)?$/, 'The search mode is left out: the scheduler chooses among alternatives by time.'],
  [/^resource cost$/, 'The cost of an hour is left out: machines are not chosen by cost.'],
  [/safetyleadtime$/, 'Safety lead times are left out: what follows may begin at once.'],
];

const NO_COUNTERPART = 'Left out: it has no counterpart here, and the plan is made without it.';

const effectOf = (effects: [RegExp, string][], name: string): string =>
  effects.find(([pattern]) => pattern.test(name))?.[1] ?? NO_COUNTERPART;

export function noteUnusedSheet(sheet: Sheet, report: Report, effect?: string): void {
  const isTable = headersOf(sheet).filter(Boolean).length > 1 || sheet.rows.length > 1;
  const rows = sheet.rows.slice(isTable ? 1 : 0).map((row) => row.number);
  if (rows.length > 0)
    report.noteRows(sheet, undefined, rows, effect ?? effectOf(SHEET_EFFECTS, plainSheetName(sheet)));
}

export function noteUnusedColumns(sheet: Sheet, kind: Kind, used: Set<number>, report: Report): void {
  const filled = new Map<number, number[]>();
  for (const { number, cells } of sheet.rows.slice(1)) {
    cells.forEach((cell, position) => {
      if (cell === null || used.has(position)) return;
      if (!filled.has(position)) filled.set(position, []);
      filled.get(position)!.push(number);
    });
  }
  const headers = headersOf(sheet);
  for (const [position, rows] of filled) {
    const header = headers[position] || `${position + 1} (no header)`;
    report.noteRows(sheet, header, rows, effectOf(COLUMN_EFFECTS, `${kind} ${plainName(header)}`));
  }
}
