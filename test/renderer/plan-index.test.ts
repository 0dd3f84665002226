import { expect, test } from 'vitest';
import { machineRows, operationsIn, orderRows } from '../../src-renderer/gantt/rows';
import { indexPlan, linksOf } from '../../src-renderer/plan/plan-index';
import { at, plant, schedule } from '../core/dispatch/two-day-plan';

const plan = indexPlan(plant, schedule);
const [a, b] = ['A', 'B'].map((id) => plan.orderById.get(id));
const keys = (rows) => rows.map((row) => row.key);

test('late orders come latest first', () => {
  expect(plan.lateOrders.map(({ order, lateBy }) => [order.id, lateBy / 3600])).toEqual([
    ['A', 10],
    ['B', 0.5],
  ]);
});

test('an order’s chain runs from step to step and from job to job', () => {
  expect(linksOf(a).map((link) => link.map(({ machine }) => machine.id))).toEqual([
    ['Saw', 'Oven'],
    ['Oven', 'Bench'],
  ]);
});

test('machines are grouped by work center, and can be cut down to those of an order', () => {
  expect(keys(machineRows(plan, null))).toEqual(['machine Saw', 'machine Bench', 'machine Oven']);
  expect(keys(machineRows(plan, b))).toEqual(['machine Saw']);
});

test('orders come by due date, the selected one with each job under the one that it goes into', () => {
  expect(keys(orderRows(plan, a))).toEqual(['order B', 'order A', 'job A/2', 'job A/1']);
  expect(orderRows(plan, a).map(({ depth }) => depth)).toEqual([undefined, undefined, 0, 1]);
});

test('a row gives only the operations in sight, counting their setups', () => {
  const [saw] = machineRows(plan, null);
  const jobsIn = (from, to) => operationsIn(saw, at(from), at(to)).map(({ operation }) => operation.job);
  expect(jobsIn('08 08:10', '08 08:20')).toEqual(['B/1']);
  expect(jobsIn('08 08:10', '08 09:10')).toEqual(['B/1', 'A/1']);
  expect(jobsIn('09 08:00', '09 09:00')).toEqual(['A/1']);
  expect(jobsIn('11 11:00', '12 00:00')).toEqual([]);
});
