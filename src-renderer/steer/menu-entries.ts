// What the chart's menu offers for an operation, its order and a machine.
import type { Plant } from '../../src-core/plant/model';
import { hasBegun } from '../../src-core/progress/begun';
import type { Action } from '../../src-core/steering/action';
import { operationName } from '../../src-core/steering/pin-conflicts';
import type { PlannedOperation, PlannedOrder } from '../plan/plan-index';
import { expediting } from './expediting';
import { markOf, type Mark } from './marks';
import type { Subject } from './subject';

export type DialogKind = 'move' | 'split' | 'breakdown' | 'overtime';

/** It acts at once, asks first in a dialog, or only explains an order. */
export type Entry = { label: string; isOff?: boolean } & (
  { action: Action } | { dialog: DialogKind } | { explains: string }
);

const MACHINE_ENTRIES: Entry[] = [
  { label: 'Enter a breakdown…', dialog: 'breakdown' },
  { label: 'Add overtime…', dialog: 'overtime' },
];

function pinEntries(plant: Plant, all: PlannedOperation[], what: string): Entry[] {
  const marked = (...marks: (Mark | null)[]) =>
    all.map(({ operation }) => operation).filter((each) => marks.includes(markOf(plant, each)));
  const entries = [
    { label: `Pin ${what}`, action: { kind: 'pin' as const, operations: marked(null) } },
    { label: `Unpin ${what}`, action: { kind: 'unpin' as const, operations: marked('pinned', 'broken') } },
  ];
  return entries.filter(({ action }) => action.operations.length > 0);
}

function operationEntries(plant: Plant, planned: PlannedOperation): Entry[] {
  const { operation, job } = planned;
  return [
    { label: 'Move to…', dialog: 'move', isOff: hasBegun(plant, operation.job, operation.step) },
    ...pinEntries(plant, [planned], 'this operation'),
    ...(job.operations.length > 1 ? pinEntries(plant, job.operations, 'the whole job') : []),
    { label: 'Split the job…', dialog: 'split', isOff: plant.issued.get(operation.job)?.state === 'begun' },
  ];
}

const orderEntries = (plant: Plant, { order, lateBy }: PlannedOrder): Entry[] => [
  { label: lateBy > 0 ? 'Why is it late?' : 'Where does its time go?', explains: order.id },
  { label: 'Expedite', action: expediting(plant, order) },
];

export const menuGroups = (
  plant: Plant,
  { operation, order, machine }: Subject,
): { title: string; entries: Entry[] }[] =>
  [
    operation && { title: operationName(operation.operation), entries: operationEntries(plant, operation) },
    order && { title: `Order ${order.order.id}`, entries: orderEntries(plant, order) },
    machine && { title: machine.id, entries: MACHINE_ENTRIES },
  ].filter((group) => group !== null);
