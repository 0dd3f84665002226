import type { PlantTables } from '../../../src-core/plant/tables';
import type { Schedule } from '../../../src-core/schedule/schedule';
import type { PlantBook } from './plant-book';

/** The saved plan, unless the tables or the plan start have changed since it was made. */
export function currentPlan(book: PlantBook, today: string): Schedule | undefined {
  const saved = book.readPlan('current', today);
  return saved?.current ? saved.schedule : undefined;
}

/** Work has been published, pinned or reported, so a new plan has to take the last one into account. */
export const isUnderWay = ({ issued, pins, progress }: PlantTables): boolean =>
  issued.length + pins.length + progress.length > 0;
