// The declaration's help, as the template and the manual show it.
import { fieldsOf, isRequired } from '../../../src-core/plant/columns';
import {
  emptyTables,
  PLAN_START,
  TABLE_NAMES,
  WRITTEN_BY_THE_APP,
  TABLES,
  type CellKind,
  type Column,
} from '../../../src-core/plant/tables';
import type { Grid } from '../../../src-core/reports/grid';
import { tableGrids } from '../../../src-core/reports/table-grids';
import { HELP_SHEET } from '../recognition/recognise';

const HOLDS: Record<CellKind, string> = {
  code: 'code',
  text: 'text',
  number: 'number',
  integer: 'whole number',
  minutes: 'minutes',
  moment: 'date, or date and time',
  clock: 'time of day',
  weekdays: 'days of the week',
};

export const holds = ({ kind, positive }: Column): string => HOLDS[kind] + (positive ? ' above 0' : '');

export const needs = ({ key, required }: Column): string =>
  [key && 'key', required && 'required'].filter(Boolean).join(', ');

/** Drumline writes the others itself. */
const FILLED_IN = TABLE_NAMES.filter((table) => !WRITTEN_BY_THE_APP.includes(table));

function helpSheet(): Grid {
  return {
    name: HELP_SHEET,
    columns: ['Sheet', 'Column', 'Holds', 'Rule', 'Meaning'].map((header) => ({ header, kind: 'text' })),
    rows: [
      [null, null, null, null, 'Fill in machines, routings and orders. The other sheets may stay empty.'],
      [
        null,
        null,
        null,
        null,
        'A column with a blue header is required. No two rows of a sheet may have the same key.',
      ],
      [null, null, null, null, 'Write dates as 2027-01-04 or 2027-01-04 08:00.'],
      ...FILLED_IN.flatMap((table) => [
        [],
        [table, null, null, isRequired(table) ? 'required' : null, TABLES[table].help],
        ...fieldsOf(table).map((column) => [null, column.header, holds(column), needs(column) || null, column.help]),
      ]),
    ],
  };
}

export const templateGrids = (): Grid[] => [
  helpSheet(),
  ...tableGrids({ ...emptyTables(), settings: [{ setting: PLAN_START, value: null }] }).filter(({ name }) =>
    FILLED_IN.some((table) => table === name),
  ),
];
