// The small forms that the commonest what-ifs begin with.
import { CalendarPlus, CopyPlus, FilePlus, SlidersHorizontal, Truck, Wrench, Zap } from '@lucide/vue';
import { weekdayOf } from '../../src-core/editing/week';
import { busyShare } from '../../src-core/insight/load';
import { tidy } from '../../src-core/plant/cells/raw-cell';
import { InputError } from '../../src-core/plant/problems';
import { DAY, dayOf, stamp, startOf } from '../../src-core/plant/time';
import type { Goal, Method } from '../../src-core/schedule/settings';
import { changesBetween } from '../../src-core/what-if/diff';
import { lastEndOf, loadDifferences } from '../../src-core/what-if/load-differences';
import { settingChanges } from '../../src-core/what-if/own-settings';
import * as starters from '../../src-core/what-if/starters';
import { counted, formatDay, formatQuantity } from '../format';
import { GOAL_LABELS, METHOD_LABELS } from '../plan/wording';
import type { Given, Option, Question, Starter } from './starter';

const YEAR_LIMIT = '2199-12-31';
const DATE = { type: 'date', max: YEAR_LIMIT };
const MOMENT = { type: 'datetime-local', max: `${YEAR_LIMIT}T23:59` };
const AMOUNT = { least: 0.001 };
const upTo = (most: number) => ({ least: 1, most, isWhole: true });
const isSaturday = (moment: number): boolean => weekdayOf(moment) === 'Sat';
const plain = (codes: Iterable<string>): Option[] => Array.from(codes, (code) => [code, code]);

function unusedCode(stem: string, codes: string[]): string {
  const taken = new Set(codes);
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}

/** The fullest machine is the one that a planner most likely wonders about. */
function machineQuestion(label: string, { plant, schedule }: Given): Question {
  const plans = schedule ? [{ plant, schedule }] : [];
  const [fullest] = loadDifferences(plans, 'machine', lastEndOf(plans)).sort(
    (a, b) => busyShare(b.loads[0]!) - busyShare(a.loads[0]!),
  );
  const machines = plant.machines.map(({ id }) => id);
  return { key: 'machine', label, value: fullest?.name ?? machines[0] ?? '', options: plain(machines) };
}

const rushOrder: Starter = {
  title: 'Rush order',
  about: 'Its weight says how much more its lateness counts than an ordinary order’s.',
  icon: Zap,
  questions({ tables: { orders }, plant }) {
    const items = new Set([
      ...orders.map(({ item }) => item),
      ...plant.items.flatMap(({ id, kind }) => (kind === 'bought' ? [] : id)),
    ]);
    const weight = orders.reduce((most, row) => Math.max(most, 2 * (row.weight ?? 1)), 5);
    return [
      {
        key: 'order',
        label: 'Order',
        value: unusedCode(
          'RUSH',
          orders.map(({ order }) => order),
        ),
      },
      { key: 'item', label: 'Item', value: [...items][0] ?? '', options: plain([...items].sort()) },
      { key: 'quantity', label: 'Quantity', value: String(orders[0]?.quantity || 1), limits: AMOUNT },
      { key: 'due', label: 'Due', value: dayOf(plant.origin + 7 * DAY), input: DATE },
      { key: 'weight', label: 'Weight', value: String(weight), limits: AMOUNT },
    ];
  },
  name: ({ item }) => `Rush order for ${item}`,
  changes({ order, item, quantity, due, weight }, { tables }) {
    const rush = { order: tidy(order), item, quantity: Number(quantity), due, weight: Number(weight) };
    return changesBetween(tables, starters.withRushOrder(tables, rush));
  },
};

const breakdown: Starter = {
  title: 'Breakdown',
  about: 'Its work waits, or goes to another machine.',
  icon: Wrench,
  questions: (given) => [
    machineQuestion('Machine', given),
    { key: 'from', label: 'From', value: stamp(given.plant.origin).slice(0, 16), input: MOMENT },
    { key: 'to', label: 'To', value: stamp(given.plant.origin + 2 * DAY).slice(0, 16), input: MOMENT },
  ],
  name: ({ machine }) => `${machine} breaks down`,
  changes: ({ machine, from, to }, { tables }) =>
    changesBetween(tables, starters.withBreakdown(tables, machine, startOf(from), startOf(to))),
};

const saturdayShift: Starter = {
  title: 'Saturday shift',
  about: 'It can be on any other day too. Where a machine has downtime, that wins.',
  icon: CalendarPlus,
  questions({ plant: { origin, machines } }) {
    const days = Array.from({ length: 7 }, (_, ahead) => origin + ahead * DAY);
    const resources = plain(new Set(machines.flatMap(({ workCenter, id }) => [workCenter, id])));
    return [
      { key: 'resource', label: 'On', value: '', options: [['', 'Every machine'], ...resources] },
      { key: 'day', label: 'Day', value: dayOf(days.find(isSaturday)!), input: DATE },
      { key: 'from', label: 'From', value: '06:00', input: { type: 'time' } },
      { key: 'to', label: 'To', value: '14:00', input: { type: 'time' } },
      { key: 'weeks', label: 'Weeks in a row', value: '1', limits: upTo(52) },
    ];
  },
  name: ({ resource, day }) =>
    `${!day || isSaturday(startOf(day)) ? 'Saturday' : 'Extra'} shift${resource && ` on ${resource}`}`,
  changes({ resource, day, from, to, weeks }, { tables }) {
    const shift = { resource: resource || null, day, from, to, weeks: Number(weeks) };
    return changesBetween(tables, starters.withExtraShift(tables, shift));
  },
};

const anotherMachine: Starter = {
  title: 'Another machine',
  about: 'It has the shifts, steps and changeovers of the one that it is like.',
  icon: CopyPlus,
  questions: (given) => [
    machineQuestion('Like', given),
    {
      key: 'code',
      label: 'Its code',
      value: unusedCode(
        'NEW',
        given.plant.machines.map(({ id }) => id),
      ),
    },
  ],
  name: ({ machine }) => `Another ${machine}`,
  changes: ({ machine, code }, { tables }) =>
    changesBetween(tables, starters.withTwinMachine(tables, machine, tidy(code))),
};

/** Each receipt that is on its way, and then each item that is bought. */
function suppliesOf({ tables, plant }: Given) {
  return [
    ...tables.receipts.map((row) => ({
      item: row.item,
      label: `${formatQuantity(row.quantity)} × ${row.item}, due ${formatDay(startOf(row.date))}`,
      delayed: (days: number) => starters.withLateReceipt(tables, row, days),
    })),
    ...plant.items
      .filter(({ kind }) => kind === 'bought')
      .map(({ id }) => ({
        item: id,
        label: `New purchases of ${id}`,
        delayed: (days: number) => starters.withLongerLead(tables, id, days),
      })),
  ];
}

const lateDelivery: Starter = {
  title: 'Late delivery',
  about: 'A receipt that is on its way comes later, or all that is still to be bought of an item does.',
  icon: Truck,
  questions: (given) => [
    {
      key: 'supply',
      label: 'Delivery',
      value: '0',
      options: suppliesOf(given).map(({ label }, at) => [String(at), label]),
    },
    { key: 'days', label: 'Days late', value: '5', limits: upTo(999) },
  ],
  name: ({ supply, days }, given) =>
    `${suppliesOf(given)[Number(supply)]?.item ?? 'Delivery'} ${counted(Number(days), 'day')} late`,
  changes: ({ supply, days }, given) =>
    changesBetween(given.tables, suppliesOf(given)[Number(supply)].delayed(Number(days))),
};

const anotherMethod: Starter = {
  title: 'Another method or goal',
  about: 'Only the optimiser heeds a goal. For aims of your own, edit the what-if and optimise it with them.',
  icon: SlidersHorizontal,
  questions: ({ settings }) => [
    { key: 'method', label: 'Method', value: settings.method, options: Object.entries(METHOD_LABELS) },
    { key: 'goal', label: 'Goal', value: '', options: [['', 'As the live plant'], ...Object.entries(GOAL_LABELS)] },
  ],
  name: ({ method, goal }) =>
    method === 'optimise' && goal ? GOAL_LABELS[goal as Goal] : METHOD_LABELS[method as Method],
  changes({ method, goal }, { settings }) {
    const own = { ...settings, method: method as Method, ...(goal && { goal: goal as Goal, aims: undefined }) };
    const changes = settingChanges(settings, own);
    if (changes.length === 0)
      throw new InputError('The live plant is planned like that. Choose another method or goal.');
    return changes;
  },
};

export const BLANK: Starter = {
  title: 'Blank',
  about: 'It opens as the live plant is now. Change it with the ordinary screens.',
  icon: FilePlus,
  questions: () => [],
  name: () => 'My what-if',
  changes: () => [],
};

export const STARTERS = [rushOrder, breakdown, saturdayShift, anotherMachine, lateDelivery, anotherMethod, BLANK];
