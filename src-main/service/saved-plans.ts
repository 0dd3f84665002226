import { stamp } from '../../src-core/plant/time';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { PlantFile } from '../store/plant-file';

/** The computer's wall clock, as `2027-01-04T08:00:00`. */
export const wallClock = (now: Date): string => stamp(now.getTime() / 1000 - now.getTimezoneOffset() * 60);

/** The saved plan, unless the tables or the plan start have changed since it was made. */
export function currentPlan(file: PlantFile, today: string): Schedule | undefined {
  const saved = file.readPlan('current', today);
  return saved?.current ? saved.schedule : undefined;
}
