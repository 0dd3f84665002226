// What an analysis has to say in words: what it could not do, and what the planner should look at.
import { listed } from '../../common/name-list';
import { withCommas } from '../../plant/limits';
import type { CenterLoad, DrumLine, Notice, Release } from '../analysis';
import type { Beat } from '../drum/beat';
import { MODELLED_LOTS } from '../drum/tardiness-model';
import { isOverloaded, loadShare, shareOf, workOf } from '../load';
import type { System } from '../system/system';

/** Queues grow quickly beyond this share of a work center's time. */
const NEARLY_FULL = 0.85;

const percent = (share: number): string => `${withCommas(Math.round(100 * share))}%`;
const count = (number: number, one: string, many: string): string =>
  `${withCommas(number)} ${number === 1 ? one : many}`;

const note = (about: Notice['about'], message: string): Notice => ({ about, isWarning: false, message });
const warning = (about: Notice['about'], message: string): Notice => ({ about, isWarning: true, message });

function* loadNotices(system: System, { network }: Beat): Generator<Notice> {
  const { plant, demand, centers, busiest, load, routes, settings } = system;
  const later = plant.orders.length - demand.orders.length;
  if (later > 0)
    yield note('load', `Left out: ${count(later, 'order that is', 'orders that are')} due after the horizon.`);
  if (centers.length === 0) {
    const share = loadShare(busiest, settings.setups);
    const most = share > 0 ? ` ${busiest.resource} is the busiest, at ${percent(share)}.` : '';
    yield note(
      'load',
      `No work center is overloaded${settings.setups ? '' : ' by its run time'}, so the market is the constraint: there is no drum, and work is released from its Due.${most}`,
    );
  }
  for (const { resource } of load.filter((each) => each.available === 0 && each.netMinutes > 0))
    yield warning('load', `${resource} has work to do, and no working time within the horizon.`);

  const planned = workOf(
    network.netting.flatMap(({ jobs }) => jobs),
    routes,
  );
  const plannedShare = ({ resource, available }: CenterLoad): number => {
    const { minutes = 0, setupMinutes = 0 } = planned.get(resource) ?? {};
    return shareOf(minutes + setupMinutes, available);
  };
  const others = load.filter(({ resource, available }) => !centers.includes(resource) && available > 0);
  const busy = others
    .filter((each) => plannedShare(each) >= NEARLY_FULL)
    .sort((a, b) => plannedShare(b) - plannedShare(a));
  const sharesOf = (list: CenterLoad[]): string =>
    listed(list.map((each) => `${each.resource} (${percent(plannedShare(each))})`));
  const hidesOverload = (each: CenterLoad): boolean => isOverloaded(each, true) && !isOverloaded(each, settings.setups);
  const overBySetups = busy.filter((each) => hidesOverload(each) && plannedShare(each) > 1);
  if (overBySetups.length > 0)
    yield warning('load', `Setups overload ${sharesOf(overBySetups)}. Count setups in the mix to plan for that.`);
  const near = busy.filter((each) => !overBySetups.includes(each));
  if (near.length > 0) {
    const [subject, own] = near.length === 1 ? ['is nearly a constraint', 'its'] : ['are nearly constraints', 'their'];
    yield warning(
      'load',
      `${sharesOf(near)} ${subject}, with ${own} setups counted. Work will queue there: allow a longer buffer.`,
    );
  }
  const passedOver =
    settings.constraints.length > 0 ? others.filter((each) => isOverloaded(each, settings.setups)) : [];
  if (passedOver.length > 0)
    yield warning(
      'load',
      `The demand overloads ${listed(passedOver.map(({ resource }) => resource))}, which the chosen drum leaves out.`,
    );
}

function* mixNotices({ demand, mix, routes }: System): Generator<Notice> {
  const products = [...demand.products.values()];
  const names = (chosen: typeof products): string => listed(chosen.map(({ item }) => item.id));
  if (!demand.isPriced) {
    const unpriced = products.filter(({ margin }) => margin === null);
    yield warning(
      'mix',
      `There is no Price for ${names(unpriced)}, so no throughput can be given. The mix is the whole demand, and the drum goes by Due.`,
    );
    return;
  }
  const losses = products.filter(({ margin }) => margin! < 0);
  if (losses.length > 0)
    yield warning('mix', `The mix leaves out ${names(losses)}: the material costs more than the Price.`);
  const parts = new Set(products.flatMap(({ item }) => (item.cost === null ? routes.partsOf(item) : [])));
  const free = [...parts].filter(({ kind, cost }) => kind === 'bought' && cost === null);
  if (free.length > 0)
    yield note('mix', `There is no Cost for ${listed(free.map(({ id }) => id))}, which the margins take as 0.`);
  if (!mix.isProven)
    yield note('mix', 'This is the best mix that the solver found within its limit. Another may earn a little more.');
}

function* drumNotices({ settings, centers }: System, drum: DrumLine[]): Generator<Notice> {
  if (centers.length > 0 && drum.length === 0)
    yield note('drum', `Nothing is scheduled on ${listed(centers)} within the horizon.`);
  if (settings.optimise && drum.length > MODELLED_LOTS)
    yield note('drum', `The solver orders the first ${MODELLED_LOTS} lots. The rest go by their due dates.`);
  const starving = drum.filter(({ status }) => status === 'black').length;
  if (starving > 0)
    yield warning(
      'drum',
      `The material of ${count(starving, 'lot', 'lots')} cannot reach the drum in time, which will leave it idle.`,
    );
}

function* releaseNotices(material: Release[], jobs: Release[]): Generator<Notice> {
  const late = (releases: Release[]): Release[] => releases.filter((release) => release.late);
  const items = (releases: Release[]): string => listed([...new Set(releases.map(({ item }) => item))]);
  if (late(material).length > 0) {
    const purchases = count(late(material).length, 'purchase', 'purchases');
    yield warning(
      'releases',
      `${purchases} would have had to be released or ordered in the past: ${items(late(material))}.`,
    );
  }
  if (late(jobs).length > 0)
    yield warning(
      'releases',
      `${count(late(jobs).length, 'job', 'jobs')} would have had to start in the past: ${items(late(jobs))}.`,
    );
}

export function noticesOf(
  system: System,
  beat: Beat,
  drum: DrumLine[],
  material: Release[],
  jobs: Release[],
): Notice[] {
  return [
    ...loadNotices(system, beat),
    ...mixNotices(system),
    ...drumNotices(system, drum),
    ...releaseNotices(material, jobs),
  ];
}
