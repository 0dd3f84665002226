import type { Schedule } from '../../src-core/schedule/schedule';
import type { PlantFile } from '../store/plant-file';

/** The saved plan, unless the tables or the plan start have changed since it was made. */
export function currentPlan(file: PlantFile, today: string): Schedule | undefined {
  const saved = file.readPlan('current', today);
  return saved?.current ? saved.schedule : undefined;
}
