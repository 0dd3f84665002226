import { expect, test } from 'vitest';
import { withInflow, withSetUpFor } from '../../../src-core/cycles/inflow-rows';
import { readStation } from '../../../src-core/cycles/read-station';
import { ruleOf, withChoices } from '../../../src-core/cycles/saved-choices';
import { startOf } from '../../../src-core/plant/time';
import { validateTables } from '../../../src-core/plant/validate';
import { TODAY } from '../../support/tables';
import { booth, stationOf } from './booth';

const NOON = `${TODAY} 12:00:00`;
const ONE_FAMILY = { items: ['Red', 'Blue'].map((item) => ({ item, family: 'Gloss', holdingCost: 1 })) };
const itemOf = ({ queues, current }) => queues[current]?.item;

test('the advice starts at the saved time, unless another is asked for', () => {
  const saved = { advice: [{ machine: 'Booth', countedAt: NOON }] };
  expect(stationOf().origin).toBe(startOf(TODAY));
  expect(stationOf(saved).origin).toBe(startOf(NOON));
  expect(stationOf(saved, { at: startOf(NOON) + 60 }).origin).toBe(startOf(NOON) + 60);
});

test('the saved item is the one of its family that the machine is on, until the Family changes', () => {
  const tables = withSetUpFor(booth(ONE_FAMILY), 'Booth', stationOf(ONE_FAMILY).queues[1]);
  expect(tables.machines[0].family).toBe('Gloss');
  expect(itemOf(readStation(tables, TODAY))).toBe('Blue');
  expect(itemOf(readStation(tables, TODAY, { on: 'Red' }))).toBe('Red');
  const moved = { machines: [{ machine: 'Booth', family: 'Red' }], advice: [{ machine: 'Booth', setUpFor: 'Blue' }] };
  expect(itemOf(stationOf(moved))).toBe('Red');
  expect(withSetUpFor(tables, 'Booth', null)).toEqual(booth(ONE_FAMILY));
});

test('a new inflow is counted at the plan start, and keeps the rule', () => {
  const tables = withChoices(booth(), 'Booth', { countedAt: NOON, rule: 'DBL' });
  const replaced = withInflow(tables, 'Booth', tables.inflow);
  expect([readStation(replaced, TODAY).origin, ruleOf(replaced, 'Booth')]).toEqual([startOf(TODAY), 'dbl']);
  expect(withInflow(booth(), 'Booth', tables.inflow).advice).toEqual([]);
});

test('an unknown rule is refused, and choices for what the plant no longer has are not', () => {
  const problemsWith = (row) => validateTables(booth({ advice: [{ machine: 'Booth', ...row }] }), TODAY);
  expect(problemsWith({ rule: 'edd' })).toMatchObject([{ table: 'advice', column: 'Rule' }]);
  expect(problemsWith({ machine: 'Sold', setUpFor: 'Dropped' })).toEqual([]);
});
