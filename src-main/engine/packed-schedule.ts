// A schedule on its way between processes. As columns, its rows cross several times faster than as objects.
import type { Job, Operation, Schedule } from '../../src-core/schedule/schedule';

/** Each operation is this many numbers. Its texts are places in `texts`, and null is -1. */
const WIDTH = 11;

export interface PackedSchedule extends Omit<Schedule, 'operations' | 'jobs'> {
  /** As JSON. */
  jobs: string;
  operations: Float64Array;
  texts: string[];
}

export function packSchedule(schedule: Schedule): PackedSchedule {
  const places = new Map<string, number>();
  const placeOf = (text: string): number => places.get(text) ?? places.set(text, places.size).size - 1;
  const operations = new Float64Array(WIDTH * schedule.operations.length);
  schedule.operations.forEach((row, i) => {
    const { job, step, machine, aid, aidUnit, setupStart, setupEnd, start, end, setupSeconds, runSeconds } = row;
    const names = [placeOf(job), step, placeOf(machine), aid === null ? -1 : placeOf(aid), aidUnit ?? -1];
    operations.set([...names, setupStart, setupEnd, start, end, setupSeconds, runSeconds], WIDTH * i);
  });
  return { ...schedule, jobs: JSON.stringify(schedule.jobs), operations, texts: [...places.keys()] };
}

export function unpackSchedule({ texts, operations: numbers, jobs, ...rest }: PackedSchedule): Schedule {
  const operations: Operation[] = [];
  for (let at = 0; at < numbers.length; at += WIDTH) {
    operations.push({
      job: texts[numbers[at]],
      step: numbers[at + 1],
      machine: texts[numbers[at + 2]],
      aid: numbers[at + 3] < 0 ? null : texts[numbers[at + 3]],
      aidUnit: numbers[at + 4] < 0 ? null : numbers[at + 4],
      // Whole numbers take less memory than the doubles that they come as.
      setupStart: numbers[at + 5] | 0,
      setupEnd: numbers[at + 6] | 0,
      start: numbers[at + 7] | 0,
      end: numbers[at + 8] | 0,
      setupSeconds: numbers[at + 9] | 0,
      runSeconds: numbers[at + 10] | 0,
    });
  }
  return { ...rest, jobs: JSON.parse(jobs) as Job[], operations };
}
