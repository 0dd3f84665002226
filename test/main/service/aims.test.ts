import { expect, test } from 'vitest';
import { chooseAims } from '../../../src-main/service/commands/scheduling';

const ranked = (aims, rank) => Object.keys(aims).filter((aim) => aims[aim] === rank);

test.each([
  ['due-dates', ['fewer-setups'], undefined, ['fewer-setups'], ['on-time', 'finish-early']],
  ['due-dates', undefined, ['less-stock'], ['on-time'], ['less-stock']],
  ['due-dates', ['on-time', 'stay-close'], [], ['on-time', 'stay-close'], []],
  ['makespan', undefined, ['fewer-setups'], ['finish-early'], ['fewer-setups']],
])('goal %s with first %j and then %j', (goal, first, then, expectedFirst, expectedThen) => {
  const aims = chooseAims(goal, first, then);
  expect([ranked(aims, 'first'), ranked(aims, 'then')]).toEqual([expectedFirst, expectedThen]);
});

test('an aim cannot have two ranks, and one must come first', () => {
  expect(() => chooseAims('due-dates', undefined, ['on-time'])).toThrow('on-time cannot come both');
  expect(() => chooseAims('due-dates', [], undefined)).toThrow('must come first');
});
