// Quotes and simulations for a single command.
import { isDeepStrictEqual } from 'node:util';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { InputError } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import type { Acceptance } from '../../../src-core/promising/quote';
import { refit } from '../../../src-core/schedule/refit';
import type { Method } from '../../../src-core/schedule/settings';
import type { Desk } from '../../../src-core/steering/issuing';
import { act } from '../../../src-core/steering/act';
import type { Engine } from '../../engine/engine';
import { withPlantFile, type LoadedPlant } from '../any-plant';
import { savedOrFreshPlan } from './scheduling';

/** As in the app, a saved plan that is out of date is fitted to the tables: its orders have been promised by it. */
export async function deskFor(engine: Engine, plant: LoadedPlant, method?: Method): Promise<Desk & { saved: boolean }> {
  const { tables, today, current, outdated } = plant;
  if (method || current || !outdated) return { tables, today, ...(await savedOrFreshPlan(engine, plant, method)) };
  return { tables, today, schedule: refit(buildPlant(tables, today), outdated), saved: true };
}

/** One step of the plant's history. */
export async function acceptIn({ path, current }: LoadedPlant, desk: Desk, acceptance: Acceptance): Promise<void> {
  const { tables, schedule, label } = act(desk, { kind: 'accept', ...acceptance });
  const [{ today }, at] = [desk, wallClock()];
  await withPlantFile(path, 'write', (file) => {
    const isPlanSame = !current || isDeepStrictEqual(file.readPlan('current', today)?.schedule, current);
    if (!isPlanSame || !isDeepStrictEqual(file.readTables(today), desk.tables))
      throw new InputError([{ file: path, message: 'It was changed meanwhile, so nothing was accepted. Ask again.' }]);
    file.change({ label, at, tables, plan: { schedule, today, at } });
  });
}
