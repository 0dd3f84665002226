// What the file holds as JSON can be made again, so a value that has been spoilt counts as missing.
import { z } from 'zod';
import type { Schedule } from '../../src-core/schedule/schedule';
import { AIMS, GOALS, IMPORTANCES, METHODS, type SolveSettings } from '../../src-core/schedule/settings';

const list = z.custom<unknown[]>(Array.isArray);

const scheduleOutline = z.looseObject({
  origin: z.number(),
  orders: list,
  jobs: list,
  operations: list,
  purchases: list,
  kpis: z.looseObject({}),
});

const settingsSchema = z.looseObject({
  method: z.enum(METHODS),
  goal: z.enum(GOALS),
  aims: z.record(z.enum(AIMS), z.enum(IMPORTANCES)).optional(),
  seconds: z.number().min(0),
  iterations: z.int().min(0).optional(),
  seed: z.int(),
  threads: z.int().min(1).optional(),
});

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export const storedSchedule = (json: string): Schedule | null =>
  (scheduleOutline.safeParse(parsed(json)).data as Schedule | undefined) ?? null;

export const storedSettings = (json: string): SolveSettings | null =>
  settingsSchema.safeParse(parsed(json)).data ?? null;
