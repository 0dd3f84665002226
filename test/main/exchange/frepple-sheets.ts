// Small frePPLe-shaped models, written as text with a bar between cells.
import { expect } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { textCell } from '../../../src-core/plant/cells/raw-cell';
import { emptyTables } from '../../../src-core/plant/tables';
import { validateTables } from '../../../src-core/plant/validate';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { translateFrepple } from '../../../src-main/exchange/frepple/translate';
import { TODAY } from '../../support/tables';

const CONVENTIONS = { decimalMarks: ['.'], dateOrders: ['day first'], thisYear: 2027, serialOffset: 0 } as const;

export const SMALLEST = {
  parameter: 'name|value\ncurrentdate|2027-01-04 00:00:00',
  'sales order': 'name|item|quantity|due\nSO-1|stool|4|2027-02-01 12:00:00',
  resource: 'name\nsaw',
  operation: 'name|type|item|duration|duration per unit\ncut|time_per|stool|600|90',
  'operation resource': 'operation|resource\ncut|saw',
};

const cellOf = (text) => (/^-?\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : textCell(text));

/** A sheet is a text, a list of rows of raw cells, or null to leave it out. */
export function sheetsOf(contents) {
  return Object.entries<string | unknown[][] | null>(contents).flatMap(([name, content]) => {
    if (content === null) return [];
    const lines =
      typeof content === 'string' ? content.split('\n').map((line) => line.split('|').map(cellOf)) : content;
    const rows = lines.map((cells, i) => ({ number: i + 1, cells }));
    return { file: 'model.xlsx', name, rows, delimiter: null, serialOffset: 0, problems: [], warnings: [] };
  });
}

export const translateOnly = (contents) => translateFrepple(sheetsOf(contents), CONVENTIONS, TODAY);

const withoutBlanks = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));

const describeAll = (problems) =>
  problems.map(({ sheet, row, column, message }) => `${[sheet, row, column].filter(Boolean).join('/')}: ${message}`);

/** The smallest model with some sheets replaced. It must be a plant that can be planned. Rows lose their blanks. */
export function translate(contents = {}) {
  const { tables: some, origins, problems, leftOut } = translateOnly({ ...SMALLEST, ...contents });
  const tables = { ...emptyTables(), ...some };
  expect(problems).toEqual([]);
  expect(validateTables(tables, TODAY)).toEqual([]);
  for (const [name, rows] of Object.entries(some)) expect(origins[name]).toHaveLength(rows.length);
  scheduleByRule(buildPlant(tables, TODAY), 'edd', 'due-dates');
  const shown = Object.entries(tables).map(([name, rows]) => [name, rows.map(withoutBlanks)]);
  return { ...Object.fromEntries(shown), origins, leftOut: describeAll(leftOut).join('\n') };
}

export const problemsOf = (contents) => describeAll(translateOnly({ ...SMALLEST, ...contents }).problems);
