// The flow model as a network: a node for each demand and then one for each machine-day, and a group of arcs for each pair.
// A demand's loop is what it is short of, and a machine-day's is its idle time.
import { NO_NODE, type Network } from '../../solver/basis-forest';
import { eachChance, unitCostOf, type Question } from '../question';

export interface FlowNetwork extends Network {
  /** By demand: the flow that one unit is. Flows are counted in about minutes, so that all gains are near 1. */
  size: Float64Array;
  // By arc.
  pair: Int32Array;
  day: Int32Array;
  cost: Float64Array;
  /** By node: 1 if its loop must stay empty. */
  isStrict: Uint8Array;
}

/** With `isKept`, only some of the arcs; it is given their numbers in the whole network. The nodes stay the same. */
export function flowNetwork(question: Question, isKept: (arc: number) => boolean = () => true): FlowNetwork {
  const { items, pairs, demands, capacity, days } = question;
  const sizes = items.map((item) => Math.max(...item.pairs.map((pair) => pairs[pair].minutes)) || 1);
  const size = Float64Array.from(demands, ({ item }) => sizes[item]);
  const supplies = demands.map(({ quantity }, demand) => quantity * size[demand]);
  const nodeOfDay = new Int32Array(capacity.length * days).fill(NO_NODE);
  let count = 0;
  pairs.forEach(({ machine, minutes }, pair) =>
    eachChance(question, pair, (_, day) => {
      count++;
      if (minutes > 0 && nodeOfDay[machine * days + day] === NO_NODE)
        nodeOfDay[machine * days + day] = supplies.push(capacity[machine][day]) - 1;
    }),
  );

  const most = supplies.length + count;
  const [tail, head, pairOf, dayOf] = [0, NO_NODE, 0, 0].map((value) => new Int32Array(most).fill(value));
  const [gain, cost, groupFirst] = [new Float64Array(most), new Float64Array(most), new Int32Array(pairs.length + 1)];
  supplies.forEach((_, node) => (tail[node] = node));
  let [arc, whole] = [supplies.length, supplies.length];
  groupFirst[0] = arc;
  pairs.forEach(({ machine, minutes }, pair) => {
    eachChance(question, pair, (demand, day) => {
      if (!isKept(whole++)) return;
      tail[arc] = demand;
      if (minutes > 0) head[arc] = nodeOfDay[machine * days + day];
      gain[arc] = minutes / size[demand];
      cost[arc] = unitCostOf(question, demand, pair, day) / size[demand];
      pairOf[arc] = pair;
      dayOf[arc++] = day;
    });
    groupFirst[pair + 1] = arc;
  });
  return {
    supply: Float64Array.from(supplies),
    tail: tail.subarray(0, arc),
    head: head.subarray(0, arc),
    gain: gain.subarray(0, arc),
    cost: cost.subarray(0, arc),
    pair: pairOf.subarray(0, arc),
    day: dayOf.subarray(0, arc),
    groupFirst,
    size,
    isStrict: new Uint8Array(supplies.length).fill(1, 0, demands.length),
  };
}
