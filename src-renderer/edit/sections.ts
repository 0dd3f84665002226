import { CHANCE_TABLES, TABLE_NAMES, type PlantTables, type TableName } from '../../src-core/plant/tables';
import { WORDS } from './wording';

export interface Section {
  title: string;
  tables: TableName[];
}

export const CALENDAR_TABLES: TableName[] = ['shifts', 'downtime', 'overtime'];

const of = (...tables: TableName[]): Section[] =>
  tables.map((table) => ({ title: WORDS[table].title, tables: [table] }));

const MAIN: Record<string, Section[]> = {
  Resources: [...of('machines'), { title: 'Calendars', tables: CALENDAR_TABLES }, ...of('aids')],
  Products: of('items', 'bom', 'routings', 'changeovers'),
  'Demand and supply': of('orders', 'receipts'),
  Risk: of(...CHANCE_TABLES),
};
const inMain = Object.values(MAIN).flatMap((sections) => sections.flatMap(({ tables }) => tables));

/** Every table is in one, under its heading. */
export const SECTIONS = { ...MAIN, 'Other tables': of(...TABLE_NAMES.filter((table) => !inMain.includes(table))) };

const FIRST_STEPS: [TableName, string][] = [
  ['machines', 'Add your machines'],
  ['items', 'Add what you make'],
  ['routings', 'Give an item its steps'],
  ['orders', 'Add an order'],
];

/** What a plant lacks before it can have a plan. */
export const nextStep = (tables: PlantTables): [TableName, string] | undefined =>
  FIRST_STEPS.find(([table]) => tables[table].length === 0 && !(table === 'items' && tables.routings.length > 0));
