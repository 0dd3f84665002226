import { fieldsOf } from '../../../src-core/plant/columns';
import { emptyTables, type PlantTables } from '../../../src-core/plant/tables';

export const TODAY = '2027-01-04';

const SMALLEST = {
  machines: [{ machine: 'SAW' }],
  routings: [{ item: 'SLAT', step: 10, resource: 'SAW', runMinutes: 5 }],
  orders: [{ order: 'SO-1', item: 'SLAT', quantity: 4 }],
};

/** The smallest plant, with some of its tables replaced. Fields that are left out are blank. */
export function tablesOf(tables = {}): PlantTables {
  const filled = Object.entries({ ...emptyTables(), ...SMALLEST, ...tables }).map(([name, rows]) => {
    const blank = Object.fromEntries(fieldsOf(name).map(({ field }) => [field, null]));
    return [name, rows.map((row) => ({ ...blank, ...row }))];
  });
  return Object.fromEntries(filled);
}
