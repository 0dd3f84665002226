// Runs the just-in-time experiment with the ordinary engine.
import { join } from 'node:path';
import { DESIGNS, FIRST_DAY } from '../../../src-core/jit/paper/cases';
import { runAssemblyExperiment, type AssemblyResult, type CasePlans } from '../../../src-core/jit/paper/experiment';
import type { PlantTables } from '../../../src-core/plant/tables';
import { tableGrids } from '../../../src-core/reports/table-grids';
import { scheduleToJson } from '../../../src-core/schedule/schedule-json';
import { DEFAULT_SETTINGS, type SolveSettings } from '../../../src-core/schedule/settings';
import type { Engine } from '../../engine/engine';
import { writeFolderAtomically } from '../../exchange/write-atomically';
import { gridToCsv } from '../../exchange/writing/write-grids';

export interface AssemblySettings extends Pick<SolveSettings, 'seed' | 'seconds' | 'iterations'> {
  /** A folder for the cases' tables and schedules. */
  out?: string;
}

async function writeCase(folder: string, tables: PlantTables, { methods, jit }: CasePlans): Promise<void> {
  const plans = [...methods.map((schedule, method) => [`method-${method}`, schedule] as const), ['jit', jit] as const];
  const files = plans.flatMap(([name, schedule]) =>
    schedule ? { name: `${name}.json`, bytes: Buffer.from(JSON.stringify(scheduleToJson(schedule))) } : [],
  );
  const sheets = tableGrids(tables).filter(({ rows }) => rows.length > 0);
  await writeFolderAtomically(folder, [...sheets.map(gridToCsv), ...files]);
}

export function assemblyExperiment(
  engine: Engine,
  { out, ...chosen }: AssemblySettings,
  onProgress: (done: number, cases: number) => void,
): Promise<AssemblyResult> {
  const settings: SolveSettings = { ...DEFAULT_SETTINGS, ...chosen, method: 'jit' };
  return runAssemblyExperiment(chosen.seed, {
    planJustInTime: async (tables) =>
      (await engine.solve({ tables, today: FIRST_DAY, settings, watch: false })).schedule,
    async onCase(number, tables, plans) {
      if (out) await writeCase(join(out, `case-${number}`), tables, plans);
      onProgress(number, DESIGNS.length);
    },
  });
}
