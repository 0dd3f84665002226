import { NONE, type Shop } from './shop';

/** The queues that operations wait in: one for each group of machines and aid that are needed together. */
export interface Lanes {
  ofMode: Int32Array;
  ofMachine: number[][];
  ofAid: number[][];
  // By lane.
  machines: number[][];
  aid: number[];
  capacity: number[];
}

export function buildLanes(shop: Shop): Lanes {
  const lanes: Lanes = {
    ofMode: new Int32Array(shop.modeOp.length),
    ofMachine: shop.calendars.map(() => []),
    ofAid: Array.from({ length: shop.unitFirst.length - 1 }, () => []),
    machines: [],
    aid: [],
    capacity: [],
  };
  const known = new Map<number, number>();
  shop.group.forEach((group, mode) => {
    const aid = shop.aid[mode];
    const key = (aid + 1) * shop.groups.length + group;
    let lane = known.get(key);
    if (lane === undefined) {
      known.set(key, (lane = known.size));
      lanes.machines.push(shop.groups[group]);
      lanes.aid.push(aid);
      lanes.capacity.push(0);
      for (const machine of shop.groups[group]) lanes.ofMachine[machine].push(lane);
      if (aid !== NONE) lanes.ofAid[aid].push(lane);
    }
    lanes.ofMode[mode] = lane;
    lanes.capacity[lane]++;
  });
  return lanes;
}
