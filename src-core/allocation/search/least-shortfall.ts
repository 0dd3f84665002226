// Meeting demand comes before cost. This finds how little can be short, and which plans are short of no more.
import { NetworkSimplex } from '../../solver/network-simplex';
import type { Question } from '../question';
import { flowNetwork, type FlowNetwork } from './flow-network';

const DUST = 1e-7;

export interface LeastShortfall {
  /** Of units times their orders' weights. */
  weighted: number;
  /** Every flow in it that leaves the strict loops empty is short of just that much, and no other is. */
  network: FlowNetwork;
}

export function leastShortfall(question: Question): LeastShortfall {
  const { demands, pairs } = question;
  const whole = flowNetwork(question);
  const worth = demands.map(({ weight }, demand) => weight / whole.size[demand]);
  const least = worth.reduce((a, b) => Math.min(a, b), Infinity);
  const cost = new Float64Array(whole.tail.length);
  cost.set(worth.map((each) => each / least));
  const simplex = new NetworkSimplex(whole, cost);
  simplex.openGroups(pairs.keys());
  simplex.resolve();
  if (simplex.objective <= DUST) return { weighted: 0, network: whole };

  // By complementary slackness, the best plans are those that use only arcs with no reduced cost.
  const isFree = (arc: number): boolean =>
    simplex.reducedCost(arc) <= DUST * (1 + simplex.basis.price[whole.tail[arc]] / 100);
  const isStrict = whole.isStrict.map((_, node) => Number(!isFree(node)));
  return { weighted: simplex.objective * least, network: { ...flowNetwork(question, isFree), isStrict } };
}
