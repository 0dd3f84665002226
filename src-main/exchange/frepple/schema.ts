// The sheets and columns of frePPLe that are translated. Whatever is not declared here is listed as left out.
import type { Sheet } from '../sheet';

/** How each kind of cell is held once it has been read. */
export interface Values {
  code: string;
  text: string;
  /** Text in lower case, one of the field's `words`. */
  word: string;
  number: number;
  /** A number that is not negative. */
  amount: number;
  /** In minutes. */
  duration: number;
  /** In minutes, of either sign. */
  offset: number;
  moment: string;
  clock: string;
  flag: boolean;
}

export interface Field {
  readonly kind: keyof Values;
  readonly required?: true;
  /** The headers that mean it beside its own name: frePPLe takes both a field's name and its label. */
  readonly labels?: readonly string[];
  readonly words?: readonly string[];
  /** The sheet whose rows it names. */
  readonly names?: 'calendar' | 'item' | 'location' | 'operation' | 'resource';
}

const key = { kind: 'code', required: true } as const;
const code = { kind: 'code' } as const;
const number = { kind: 'number' } as const;
const amount = { kind: 'amount' } as const;
const duration = { kind: 'duration' } as const;
const moment = { kind: 'moment' } as const;
const flag = { kind: 'flag' } as const;
const calendar = { kind: 'code', names: 'calendar' } as const;
const location = { kind: 'code', names: 'location' } as const;
const item = { ...key, names: 'item' } as const;
const operation = { ...key, names: 'operation' } as const;
const resource = { ...key, names: 'resource' } as const;
const ranked = { priority: number, effectiveStart: moment, effectiveEnd: moment } as const;
const supply = {
  quantity: { ...amount, required: true },
  status: { kind: 'word', words: ['proposed', 'approved', 'confirmed', 'completed', 'closed'] },
  startDate: { ...moment, labels: ['ordering date', 'shipping date'] },
  endDate: { ...moment, labels: ['receipt date'] },
} as const;

export const SHEETS = {
  parameter: { name: key, value: { kind: 'text' } },
  calendar: { name: key, defaultValue: { ...number, labels: ['default'] } },
  calendarBucket: {
    calendar: key,
    startDate: moment,
    endDate: moment,
    value: number,
    priority: number,
    monday: flag,
    tuesday: flag,
    wednesday: flag,
    thursday: flag,
    friday: flag,
    saturday: flag,
    sunday: flag,
    startTime: { kind: 'clock' },
    endTime: { kind: 'clock' },
  },
  location: { name: key, available: calendar },
  item: { name: key, owner: code, cost: amount, price: amount, subcategory: { kind: 'text' } },
  buffer: { item, onhand: number, subcategory: { kind: 'text' } },
  itemSupplier: { item, location, leadTime: duration, hardSafetyLeadTime: duration, cost: amount, ...ranked },
  resource: {
    name: key,
    owner: { ...code, names: 'resource' },
    type: { kind: 'word', words: ['default', 'infinite', 'buckets', 'buckets_day', 'buckets_week', 'buckets_month'] },
    constrained: flag,
    maximum: amount,
    maximumCalendar: calendar,
    available: calendar,
    location,
    subcategory: { kind: 'text' },
    setupMatrix: code,
    setup: code,
  },
  resourceSkill: { resource, skill: key, ...ranked },
  setupRule: {
    setupMatrix: key,
    priority: number,
    fromSetup: code,
    toSetup: code,
    duration,
    cost: amount,
  },
  operation: {
    name: key,
    owner: { ...code, names: 'operation' },
    type: { kind: 'word', words: ['fixed_time', 'time_per', 'routing', 'alternate', 'split'] },
    item: { ...code, names: 'item' },
    location,
    available: calendar,
    duration,
    durationPer: { ...duration, labels: ['duration per unit'] },
    postTime: { ...duration, labels: ['post-op time'] },
    sizeMaximum: amount,
    cost: amount,
    ...ranked,
  },
  suboperation: { operation, suboperation: operation, ...ranked },
  operationDependency: { operation, blockedBy: { ...operation, labels: ['blocked by operation'] }, quantity: amount },
  operationMaterial: {
    operation,
    item,
    quantity: number,
    quantityFixed: { ...number, labels: ['fixed quantity'] },
    type: { kind: 'word', words: ['start', 'end', 'transfer_batch', 'fixed_start', 'fixed_end'] },
    offset: { kind: 'offset' },
    name: code,
    ...ranked,
  },
  operationResource: { operation, resource, skill: code, quantity: amount, setup: code, name: code, ...ranked },
  salesOrder: {
    name: key,
    item,
    quantity: { ...number, required: true },
    due: { ...moment, labels: ['due date'] },
    customer: { kind: 'text' },
    status: { kind: 'word', words: ['open', 'inquiry', 'quote', 'closed', 'canceled', 'cancelled'] },
    operation: { ...code, names: 'operation', labels: ['delivery operation'] },
  },
  purchaseOrder: { item, ...supply },
  distributionOrder: { item, origin: code, ...supply },
  manufacturingOrder: { operation, ...supply },
} as const satisfies Record<string, Record<string, Field>>;

export type Kind = keyof typeof SHEETS;
export const KINDS = Object.keys(SHEETS) as Kind[];
export const fieldsOf = (kind: Kind): [string, Field][] => Object.entries<Field>(SHEETS[kind]);

/** Where a row stands, and how its sheet spells each field. */
export interface Place {
  sheet: Sheet;
  row: number;
  headers: Record<string, string | undefined>;
}

type Cell<F> = F extends Field ? Values[F['kind']] | (F['required'] extends true ? never : null) : never;
export type Entry<K extends Kind> = { -readonly [F in keyof (typeof SHEETS)[K]]: Cell<(typeof SHEETS)[K][F]> } & {
  at: Place;
};
export type AnyEntry = Record<string, unknown> & { at: Place };

/** The rows of every sheet, and which sheets there are, be they empty. */
export type Model = { [K in Kind]: Entry<K>[] } & { has: Set<Kind> };

export const byName = <E extends { name: string }>(entries: E[]): Map<string, E> =>
  new Map(entries.map((entry) => [entry.name, entry]));
