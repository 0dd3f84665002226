import { sumOf } from '../../common/lists';
import { isShortOf, madeOf, type Flow, type Question } from '../question';

const [DUST, SHARE_OF_DUST] = [1e-4, 1e-9];

const exceeds = (value: number, limit: number): boolean => !(value <= limit * (1 + SHARE_OF_DUST) + DUST);

/** Whether the flows fit every machine-day, make nothing too much, and are short of no more than `shortfall`. */
export function isSound(question: Question, flows: Flow[], shortfall: number): boolean {
  const { pairs, demands, capacity, days } = question;
  const loads = new Map<number, number>();
  for (const { pair, day, quantity } of flows) {
    const { machine, minutes } = pairs[pair];
    const load = minutes * quantity + (loads.get(machine * days + day) ?? 0);
    if (exceeds(load, capacity[machine][day])) return false;
    loads.set(machine * days + day, load);
  }
  const made = madeOf(question, flows);
  if (demands.some(({ quantity }, at) => exceeds(made[at], quantity))) return false;
  const short = [...demands.keys()].filter((at) => isShortOf(demands[at], made[at]));
  const weighted = sumOf(short, (at) => demands[at].weight * (demands[at].quantity - made[at]));
  return shortfall === 0 ? short.length === 0 : !exceeds(weighted, shortfall);
}
