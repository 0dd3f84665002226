// The one declaration of the plant's tables. Import, export, the template, the plant file and the manual follow from it.

/** How each kind of cell is held once it has been read. A blank cell is null. */
export interface CellValues {
  code: string;
  text: string;
  number: number;
  integer: number;
  minutes: number;
  /** `2027-01-04`, or `2027-01-04 08:00:00` when it has a time: the two mean different things. */
  moment: string;
  /** `08:00` or `08:00:30`; `24:00` is midnight. */
  clock: string;
  /** `Sat`, `Mon-Fri`, or several of those joined by `+`. */
  weekdays: string;
}
export type CellKind = keyof CellValues;

export interface Column {
  readonly header: string;
  readonly kind: CellKind;
  readonly help: string;
  readonly key?: true;
  /** A row may not leave it blank. */
  readonly required?: true;
  /** Zero is refused too; a negative number always is. */
  readonly positive?: true;
  readonly aliases?: readonly string[];
}

export interface Table {
  readonly help: string;
  readonly required?: true;
  readonly aliases?: readonly string[];
  readonly columns: Readonly<Record<string, Column>>;
}

const itemKey = { header: 'Item', kind: 'code', key: true, required: true } as const;
const period = {
  resource: { header: 'Resource', kind: 'code', key: true, help: 'A machine, a work center, or blank for all.' },
  from: { header: 'From', kind: 'moment', key: true, required: true, help: 'When it begins.' },
  to: {
    header: 'To',
    kind: 'moment',
    help: 'When it ends. A date with no time includes that day. Blank: the end of the From day.',
  },
} as const;

export const TABLES = {
  settings: {
    help: 'Settings of the whole plant.',
    columns: {
      setting: {
        header: 'Setting',
        kind: 'code',
        key: true,
        required: true,
        help: '"Plan start": the moment before which nothing is planned. Without it, the start of today.',
      },
      value: { header: 'Value', kind: 'text', help: 'For Plan start, a date and time.' },
    },
  },
  machines: {
    help: 'Machines, lines and benches. Each does one thing at a time.',
    required: true,
    columns: {
      machine: { header: 'Machine', kind: 'code', key: true, required: true, help: 'The code of the machine.' },
      workCenter: { header: 'Work center', kind: 'code', help: 'A group of machines that a routing can name as one.' },
      calendar: {
        header: 'Calendar',
        kind: 'code',
        help: 'A calendar of the shifts table. Blank: open around the clock.',
      },
      family: { header: 'Family', kind: 'code', help: 'What it is set up for at the plan start.' },
    },
  },
  shifts: {
    help: 'The weekly working hours of each calendar.',
    columns: {
      calendar: {
        header: 'Calendar',
        kind: 'code',
        key: true,
        required: true,
        help: 'The name that machines refer to.',
      },
      days: {
        header: 'Days',
        kind: 'weekdays',
        key: true,
        required: true,
        help: 'The days on which the shift begins: Sat, or Mon-Fri.',
      },
      from: { header: 'From', kind: 'clock', key: true, required: true, help: 'When the shift begins.' },
      to: {
        header: 'To',
        kind: 'clock',
        required: true,
        help: 'When it ends. At or before From: on the next day. 24:00 is midnight.',
      },
    },
  },
  downtime: {
    help: 'Holidays, maintenance and breakdowns.',
    columns: { ...period, reason: { header: 'Reason', kind: 'text', help: 'Why the machine is closed.' } },
  },
  overtime: { help: 'Working time beyond the shifts. Where both apply, downtime wins.', columns: period },
  aids: {
    help: 'Tools, fixtures or crews that an operation needs beside its machine.',
    columns: {
      aid: { header: 'Aid', kind: 'code', key: true, required: true, help: 'The code of the aid.' },
      count: { header: 'Count', kind: 'integer', help: 'How many there are. Blank: 1.' },
    },
  },
  items: {
    help: 'What is made and bought. An item with a routing is made, one with only a BOM is a phantom, and any other is bought.',
    columns: {
      item: { ...itemKey, help: 'The code of the item.' },
      family: { header: 'Family', kind: 'code', help: 'Its changeover family. Blank: the item itself.' },
      stock: { header: 'Stock', kind: 'number', help: 'The quantity on hand at the plan start.' },
      leadDays: {
        header: 'Lead days',
        kind: 'number',
        help: 'Calendar days from ordering a bought item to its arrival.',
      },
      price: { header: 'Price', kind: 'number', help: 'What a unit sells for.' },
      cost: { header: 'Cost', kind: 'number', help: 'What a unit costs to buy.' },
      holdingCost: { header: 'Holding cost', kind: 'number', help: 'What it costs to hold one unit for one day.' },
      maxLot: {
        header: 'Max lot',
        kind: 'number',
        positive: true,
        help: 'The largest quantity of one job. Blank: no limit.',
      },
      daysEarly: { header: 'Days early', kind: 'number', help: 'How long before its due date it may be made.' },
    },
  },
  bom: {
    help: 'The bill of materials: what goes into each item.',
    columns: {
      parent: { header: 'Parent', kind: 'code', key: true, required: true, help: 'The item that is made.' },
      component: { header: 'Component', kind: 'code', key: true, required: true, help: 'The item that goes into it.' },
      step: { header: 'Step', kind: 'number', key: true, help: 'The step that draws it. Blank: the first.' },
      quantity: {
        header: 'Quantity',
        kind: 'number',
        required: true,
        help: 'How much goes into one unit of the parent.',
      },
      scrapPercent: {
        header: 'Scrap %',
        kind: 'number',
        help: 'What is drawn on top of the quantity: 5 means 5% more.',
      },
    },
  },
  routings: {
    help: 'The steps that make each item. Rows with the same Item and Step are alternatives.',
    required: true,
    columns: {
      item: { ...itemKey, help: 'The item that is made.' },
      step: {
        header: 'Step',
        kind: 'number',
        key: true,
        required: true,
        help: 'Steps run in the order of this number.',
      },
      resource: {
        header: 'Resource',
        kind: 'code',
        key: true,
        required: true,
        help: "A machine or a work center. A machine's row wins over its work center's.",
      },
      setupMinutes: {
        header: 'Setup min',
        kind: 'minutes',
        help: 'Minutes of setup, unless the same step ran last or a changeover row applies.',
      },
      runMinutes: { header: 'Run min', kind: 'minutes', help: 'Minutes for each unit.' },
      fixedMinutes: { header: 'Fixed min', kind: 'minutes', help: 'Minutes for each job, whatever its quantity.' },
      waitMinutes: {
        header: 'Wait min',
        kind: 'minutes',
        help: 'Clock minutes before the output moves on, as for cooling or drying.',
      },
      transferLot: {
        header: 'Transfer lot',
        kind: 'number',
        positive: true,
        help: 'The quantity that moves on at a time. Blank: the whole job.',
      },
      aid: {
        header: 'Aid',
        kind: 'code',
        help: 'An aid that is held from the start of the setup to the end of the run.',
      },
      setupCost: { header: 'Setup cost', kind: 'number', help: 'The cost of one setup.' },
      unitCost: { header: 'Unit cost', kind: 'number', help: 'The cost of making one unit here.' },
      toolingCost: { header: 'Tooling cost', kind: 'number', help: 'The cost of equipping this machine for the item.' },
    },
  },
  changeovers: {
    help: 'Setup times that depend on what ran before. The most specific row wins.',
    columns: {
      resource: { header: 'Resource', kind: 'code', key: true, required: true, help: 'A machine or a work center.' },
      from: {
        header: 'From',
        kind: 'code',
        key: true,
        required: true,
        help: 'The family that ran last, or * for any.',
      },
      to: { header: 'To', kind: 'code', key: true, required: true, help: 'The family that runs next, or * for any.' },
      minutes: { header: 'Minutes', kind: 'minutes', help: "Minutes of setup, in place of the routing's." },
      cost: { header: 'Cost', kind: 'number', help: 'The cost of the changeover.' },
    },
  },
  receipts: {
    help: 'Supply that is already on its way.',
    columns: {
      item: { ...itemKey, help: 'The item that arrives.' },
      date: {
        header: 'Date',
        kind: 'moment',
        key: true,
        required: true,
        help: 'When it arrives. A date with no time is the start of that day.',
      },
      quantity: { header: 'Quantity', kind: 'number', required: true, help: 'How much arrives.' },
    },
  },
  orders: {
    help: "Customers' orders.",
    required: true,
    columns: {
      order: { header: 'Order', kind: 'code', key: true, required: true, help: 'The order number.' },
      item: { header: 'Item', kind: 'code', required: true, help: 'The item that is ordered.' },
      quantity: { header: 'Quantity', kind: 'number', required: true, help: 'How much is ordered.' },
      due: {
        header: 'Due',
        kind: 'moment',
        help: 'When it must be done. A date with no time is the end of that day. Blank: never late.',
      },
      release: {
        header: 'Release',
        kind: 'moment',
        help: 'No run starts before this. A date with no time is the start of that day.',
      },
      weight: {
        header: 'Weight',
        kind: 'number',
        help: 'How much its lateness counts against that of others. Blank: 1.',
      },
      customer: { header: 'Customer', kind: 'text', help: 'Who ordered it.' },
    },
  },
  inflow: {
    help: 'Work that piles up in front of one machine.',
    columns: {
      resource: { header: 'Resource', kind: 'code', key: true, required: true, help: 'The machine.' },
      item: { ...itemKey, help: 'The item that piles up.' },
      from: { header: 'From', kind: 'moment', key: true, required: true, help: 'When this rate begins.' },
      waiting: { header: 'Waiting', kind: 'number', help: 'The quantity that waits at that moment.' },
      perDay: { header: 'Per day', kind: 'number', help: 'The quantity that arrives each day.' },
    },
  },
} as const satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

type Columns<Name extends TableName> = (typeof TABLES)[Name]['columns'];
type Cell<C> = C extends Column ? CellValues[C['kind']] | (C['required'] extends true ? never : null) : never;
export type Row<Name extends TableName> = { -readonly [Field in keyof Columns<Name>]: Cell<Columns<Name>[Field]> };

/** A plant as its tables, with every cell in its clean form. */
export type PlantTables = { [Name in TableName]: Row<Name>[] };

export const PLAN_START = 'Plan start';

export function emptyTables(): PlantTables {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, []])) as unknown as PlantTables;
}
