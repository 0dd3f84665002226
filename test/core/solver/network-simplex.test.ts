import { expect, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { LinearModel } from '../../../src-core/solver/linear-model';
import { NetworkSimplex } from '../../../src-core/solver/network-simplex';

const [SIDE, GROUPS, GROUP_SIZE] = [6, 8, 5];

/** Few distinct numbers, so that there are ties, and cycles with a gain of 1. */
function randomNetwork(random) {
  const loops = Array.from({ length: 2 * SIDE }, (_, node) => [node, -1, 0, node < SIDE ? 20 : 0]);
  const links = Array.from({ length: GROUPS * GROUP_SIZE }, () => {
    const [tail, head] = [random.below(SIDE), SIDE + random.below(SIDE)];
    return [tail, head, [1, 1, 0.5, 0.8, 1.3][random.below(5)], random.below(4)];
  });
  const [tail, head, gain, cost] = [0, 1, 2, 3].map((at) => [...loops, ...links].map((arc) => arc[at]));
  return {
    supply: Float64Array.from(loops, () => 10 * (1 + random.below(4))),
    tail: Int32Array.from(tail),
    head: Int32Array.from(head),
    gain: Float64Array.from(gain),
    cost: Float64Array.from(cost),
    groupFirst: Int32Array.from({ length: GROUPS + 1 }, (_, group) => loops.length + group * GROUP_SIZE),
  };
}

async function optimumByHighs({ supply, tail, head, gain, cost }, isOpen) {
  const model = new LinearModel('minimize');
  const terms = Array.from(supply, () => []);
  cost.forEach((own, arc) => {
    model.addColumn({
      cost: own,
      upper: arc < supply.length || isOpen[Math.floor((arc - supply.length) / GROUP_SIZE)] ? Infinity : 0,
    });
    terms[tail[arc]].push([arc, 1]);
    terms[head[arc]]?.push([arc, gain[arc]]);
  });
  supply.forEach((amount, node) => model.addRow(terms[node], { lower: amount, upper: amount }));
  return (await model.solve({ nodes: 1, seconds: 60 })).objective;
}

test('it has the optimum that HiGHS finds, whatever is opened, closed, refused and restored', async () => {
  let refusals = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed, 0);
    const network = randomNetwork(random);
    const [simplex, isOpen] = [new NetworkSimplex(network, network.cost), Array(GROUPS).fill(false)];
    for (let turn = 0; turn < 14; turn++) {
      const [group, before] = [random.below(GROUPS), simplex.save()];
      const limit = simplex.objective + random.below(150) + 0.5;
      isOpen[group] = !isOpen[group];
      const optimum = await optimumByHighs(network, isOpen);
      if (isOpen[group]) simplex.openGroups([group]);
      else if (!simplex.closeGroup(group, limit)) {
        expect(optimum).toBeGreaterThan(limit);
        simplex.restore(before);
        [isOpen[group], refusals] = [true, refusals + 1];
        continue;
      }
      expect(simplex.objective, `seed ${seed}, turn ${turn}`).toBeCloseTo(optimum, 6);
    }
    const { objective } = simplex;
    simplex.resolve();
    expect(simplex.objective).toBeCloseTo(objective, 6);
  }
  expect(refusals).toBeGreaterThan(5);
});
