// What an allocation assumes about this plant, and what it leaves out.
import { listed } from '../../common/name-list';
import { type NetOrder } from '../../netting/netted';
import type { Item, Option } from '../../plant/model';
import type { Notice } from '../allocation';
import { isDated, type Asked } from '../ask';
import { freeJobs } from '../free-work';

/** None if there is nothing to name. */
function about(names: string[], isWarning: boolean, say: (names: string) => string): Notice[] {
  return names.length > 0 ? [{ message: say(listed(names)), isWarning }] : [];
}

const hasUncountedTime = ({ setupSeconds, fixedMinutes, runMinutes, waitSeconds, aid, machine }: Option): boolean =>
  setupSeconds + waitSeconds + machine.changeovers.length > 0 || aid !== null || (fixedMinutes > 0 && runMinutes > 0);

function itemNotices({ plant, question }: Asked): Notice[] {
  const allocated = new Set(question.items.map(({ id }) => id));
  const items = plant.items.filter(({ id }) => allocated.has(id));
  const where = (test: (item: Item) => boolean): string[] => items.filter(test).map(({ id }) => id);
  const withOption = (test: (option: Option) => boolean): string[] => where(({ steps }) => steps[0].options.some(test));
  const firstSteps = items.flatMap(({ id, steps }) => (steps.length > 1 ? `step ${steps[0].number} of ${id}` : []));
  const idleRules = items.flatMap(({ id, steps, pairRules }) =>
    [...pairRules.keys()]
      .filter((name) => !steps[0].options.some(({ machine }) => [machine.id, machine.workCenter].includes(name)))
      .map((name) => `${id} on ${name}`),
  );
  const costed = where(({ holdingCost }) => holdingCost > 0).concat(withOption((o) => o.unitCost + o.toolingCost > 0));
  return [
    ...about(firstSteps, true, (names) => `Only the first step is allocated: ${names}. Later steps are ignored.`),
    ...about(
      where(({ draws }) => draws.length > 0),
      true,
      (names) => `The components of ${names} are ignored: they are taken to be there.`,
    ),
    ...about(
      withOption(hasUncountedTime),
      true,
      (names) => `Only Run min counts as load. Setups, Fixed min, Wait min and aids are ignored for ${names}.`,
    ),
    ...about(
      withOption(({ runMinutes, fixedMinutes }) => runMinutes === 0 && fixedMinutes > 0),
      false,
      (names) => `There is no Run min for ${names}, so the Fixed min is spread over the units.`,
    ),
    ...about(idleRules, true, (names) => `The rule for ${names} has no effect: the first step does not run there.`),
    ...about(
      costed.length === 0 ? where(() => true) : [],
      false,
      () => 'No Unit cost, Tooling cost or Holding cost is given, so any allocation that fits is as good as another.',
    ),
  ];
}

function orderNotices({ plant, netting }: Asked): Notice[] {
  const where = (test: (net: NetOrder) => boolean): string[] => netting.filter(test).map(({ order }) => order.id);
  const isAllocated = (net: NetOrder): boolean => freeJobs(plant, net).length > 0;
  return [
    ...about(
      where((net) => isAllocated(net) && net.order.due <= 0),
      true,
      (names) => `Overdue, and counted as due on the first day: ${names}.`,
    ),
    ...about(
      where((net) => isAllocated(net) && !isDated(net.order)),
      false,
      (names) => `With no Due in the next ten years, and counted as due on the last day: ${names}.`,
    ),
    ...about(
      where(({ order, suppliedAt }) => order.item.kind === 'made' && suppliedAt > Math.max(0, order.due)),
      true,
      (names) => `Covered by a receipt that comes after the Due: ${names}.`,
    ),
    ...about(
      where(({ order }) => order.item.kind !== 'made'),
      false,
      (names) => `Not allocated, since the item has no routing: ${names}.`,
    ),
    ...about(
      where((net) => net.jobs.filter(({ item }) => item.id === net.order.item.id).length > freeJobs(plant, net).length),
      false,
      (names) => `Jobs that have begun or are pinned stay as they are, and their time is set aside: ${names}.`,
    ),
  ];
}

export const noticesOf = (asked: Asked): Notice[] => [...itemNotices(asked), ...orderNotices(asked)];

export const roundingNotices = (unrounded: string[]): Notice[] =>
  about(unrounded, false, (names) => `Whole units do not fit into the days for ${names}, so fractions are shown.`);
