// Plants written in a few lines.
import { buildPlant } from '../../src-core/plant/build-plant';
import { emptyTables, TABLES } from '../../src-core/plant/tables';
import { validateTables } from '../../src-core/plant/validate';
import { makePlant } from './make-plant.js';

/** A Monday. */
export const TODAY = '2027-01-04';

/** Each table is a list of rows that leave out their blank cells. */
export function tablesOf(partial) {
  const tables = emptyTables();
  for (const [name, rows] of Object.entries(partial)) {
    const blank = Object.fromEntries(Object.keys(TABLES[name].columns).map((field) => [field, null]));
    tables[name] = rows.map((row) => ({ ...blank, ...row }));
  }
  return tables;
}

/** Its plan starts at midnight of TODAY, unless it says otherwise. */
export function plantOf(partial) {
  const tables = tablesOf(partial);
  const problems = validateTables(tables, TODAY);
  if (problems.length > 0) throw new Error(`The test's plant is invalid: ${problems[0].message}`);
  return buildPlant(tables, TODAY);
}

/** The rows of a plant from the generator. */
export function generatedRows(options, make = makePlant) {
  const entries = Object.entries(make(options)).map(([name, [header, ...rows]]) => {
    const columns = Object.entries(TABLES[name].columns);
    const cell = (value, { kind }) =>
      value === '' ? null : ['number', 'integer', 'minutes'].includes(kind) ? Number(value) : value;
    const fields = header.map((text) => columns.find(([, column]) => column.header === text));
    return [
      name,
      rows.map((row) => Object.fromEntries(fields.map(([field, column], i) => [field, cell(row[i], column)]))),
    ];
  });
  return Object.fromEntries(entries);
}
