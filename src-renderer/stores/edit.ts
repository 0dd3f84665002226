import { defineStore } from 'pinia';
import type { Problem } from '../../src-core/plant/problems';
import { patchesBetween } from '../../src-core/plant/table-patch';
import type { PlantTables } from '../../src-core/plant/tables';
import { useAppStore } from './app';

/** Returns new tables. Those that it leaves alone must stay the same arrays. */
export type Rewrite = (tables: PlantTables) => PlantTables;

/** Changing the plant's tables. Each change is saved at once, and is one step of Undo. */
export const useEditStore = defineStore('edit', () => {
  const app = useAppStore();
  let last: Promise<unknown> = Promise.resolve();

  async function send(label: string, rewrite: Rewrite, place: string | undefined): Promise<Problem[]> {
    if (!app.plant || app.place !== place) return [{ message: 'The plant or what-if has been closed.' }];
    const patches = patchesBetween(app.plant.tables, rewrite(app.plant.tables));
    if (patches.length === 0) return [];
    const problems = await app.ask(`“${label}” could not be saved`, async (service) => {
      const outcome = await service.edit({ label, patches });
      return { ok: true, value: outcome.ok ? [] : outcome.problems };
    });
    return problems ?? [{ message: 'It could not be saved.' }];
  }

  /**
   * Gives the problems that it was refused for. Changes wait their turn, so each sees the one before.
   * `conclude` is sure to run before the next one begins, which code that awaits the result is not.
   */
  function apply(label: string, rewrite: Rewrite, conclude?: (problems: Problem[]) => void): Promise<Problem[]> {
    const place = app.place;
    const turn = last.then(async () => {
      const problems = await send(label, rewrite, place);
      conclude?.(problems);
      return problems;
    });
    last = turn.catch(() => {});
    return turn;
  }

  /** As `apply`, and tells the planner how it went. */
  async function applyAndTell(label: string, rewrite: Rewrite): Promise<boolean> {
    const problems = await apply(label, rewrite);
    if (problems.length === 0) app.notice = { text: label, offersUndo: true };
    else app.report ??= { title: `“${label}” was not saved`, problems };
    return problems.length === 0;
  }

  /** Settles once the changes that were asked for so far are saved or refused. */
  const idle = (): Promise<unknown> => last;

  return { apply, applyAndTell, idle };
});
