import { tablesOf as blankFilled } from '../../support/tables';

export { TODAY } from '../../support/tables';

const SMALLEST = {
  machines: [{ machine: 'SAW' }],
  routings: [{ item: 'SLAT', step: 10, resource: 'SAW', runMinutes: 5 }],
  orders: [{ order: 'SO-1', item: 'SLAT', quantity: 4 }],
};

/** The smallest plant, with some of its tables replaced. Fields that are left out are blank. */
export const tablesOf = (tables = {}) => blankFilled({ ...SMALLEST, ...tables });
