// Lays a shop out as the flat columns that the kernel reads.
import type { Calendar } from '../plant/calendar';
import type { ChangeoverTable } from '../shop/changeovers';
import { NONE, type Resources, type Shop } from '../shop/shop';

export type Columns = Record<string, Int32Array | Float64Array>;

function flatten(lists: readonly (readonly number[])[]): [first: Int32Array, entries: Int32Array] {
  const first = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (first[i + 1] = first[i] + list.length));
  return [first, Int32Array.from(lists.flat())];
}

/** Arrays laid end to end. */
class Packer {
  private readonly parts: [place: number, values: Int32Array][] = [];
  length = 0;

  add(values: Int32Array): number {
    this.parts.push([this.length, values]);
    return (this.length += values.length) - values.length;
  }

  packed(): Int32Array {
    const all = new Int32Array(this.length);
    for (const [place, values] of this.parts) all.set(values, place);
    return all;
  }
}

function calendarColumns(calendars: Calendar[]): Columns {
  const packer = new Packer();
  const places = new Map<Calendar, [timeBuckets: number, workBuckets: number]>();
  for (const calendar of new Set(calendars)) {
    const { opens, closes, before } = calendar;
    const spans = new Int32Array(4 * opens.length);
    for (let i = 0; i < opens.length; i++) {
      [spans[4 * i], spans[4 * i + 1], spans[4 * i + 2], spans[4 * i + 3]] = [
        opens[i],
        closes[i],
        before[i],
        before[i + 1],
      ];
    }
    const first = packer.add(spans);
    const buckets = (index: Int32Array): number => packer.add(index.map((span) => first + 4 * span));
    places.set(calendar, [buckets(calendar.spanByTime), buckets(calendar.spanByWork)]);
  }
  return {
    calendars: packer.packed(),
    timeBuckets: Int32Array.from(calendars, (calendar) => places.get(calendar)![0]),
    workBuckets: Int32Array.from(calendars, (calendar) => places.get(calendar)![1]),
    totalWork: Int32Array.from(calendars, (calendar) => calendar.total),
  };
}

function changeoverColumns(tables: (ChangeoverTable | null)[]): Columns {
  const packer = new Packer();
  const places = new Map<Int32Array, number>();
  const column = (part: keyof ChangeoverTable): Int32Array =>
    Int32Array.from(tables, (table) => {
      if (table && !places.has(table[part])) places.set(table[part], packer.add(table[part]));
      return table ? places.get(table[part])! : NONE;
    });
  const [changeoverFrom, changeoverTo, changeoverSeconds] = [column('from'), column('to'), column('seconds')];
  return { changeoverFrom, changeoverTo, changeoverSeconds, changeovers: packer.packed() };
}

/** By its first calendar. A plant that is built again after an edit mostly has the same ones. */
const packedCalendars = new WeakMap<Calendar, { calendars: Calendar[]; columns: Columns }>();

function sharedCalendarColumns(calendars: Calendar[]): Columns {
  const last = packedCalendars.get(calendars[0]);
  if (last?.calendars.length === calendars.length && last.calendars.every((each, i) => each === calendars[i]))
    return last.columns;
  const columns = calendarColumns(calendars);
  if (calendars.length > 0) packedCalendars.set(calendars[0], { calendars, columns });
  return columns;
}

/** The shops of one plant share their resources. */
const packedResources = new WeakMap<Resources['calendars'], Columns>();

function resourceColumns({ calendars, changeovers, groups }: Resources): Columns {
  if (!packedResources.has(calendars)) {
    const [groupFirst, groupMachines] = flatten(groups);
    const columns = {
      ...sharedCalendarColumns(calendars),
      ...changeoverColumns(changeovers),
      groupFirst,
      groupMachines,
    };
    packedResources.set(calendars, columns);
  }
  return packedResources.get(calendars)!;
}

/** Operations wait in lanes: one for each group of machines and aid that are needed together. */
function laneColumns(shop: Shop): Columns {
  const ofMachine = shop.calendars.map((): number[] => []);
  const ofAid = Array.from({ length: shop.unitFirst.length - 1 }, (): number[] => []);
  const [groups, aids, lanes] = [[] as number[], [] as number[], new Map<number, number>()];
  const laneOfMode = shop.group.map((group, mode) => {
    const aid = shop.aid[mode];
    const key = (aid + 1) * shop.groups.length + group;
    if (lanes.has(key)) return lanes.get(key)!;
    const lane = groups.push(group) - 1;
    aids.push(aid);
    lanes.set(key, lane);
    for (const machine of shop.groups[group]) ofMachine[machine].push(lane);
    if (aid !== NONE) ofAid[aid].push(lane);
    return lane;
  });
  const [[machineLaneFirst, machineLanes], [aidLaneFirst, aidLanes]] = [flatten(ofMachine), flatten(ofAid)];
  const [laneGroup, laneAid] = [Int32Array.from(groups), Int32Array.from(aids)];
  return { laneOfMode, laneGroup, laneAid, machineLaneFirst, machineLanes, aidLaneFirst, aidLanes };
}

/** By the names of the kernel's globals. */
export function packShop(shop: Shop): Columns {
  const own = Object.entries(shop).filter(([, value]) => ArrayBuffer.isView(value));
  return { ...Object.fromEntries(own), ...resourceColumns(shop), ...laneColumns(shop) };
}
