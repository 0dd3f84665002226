// What the file holds as JSON can be made again, so a value that has been spoilt counts as missing.
import { z } from 'zod';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { SolveSettings } from '../../src-core/schedule/settings';
import { settingsSchema } from '../../src-core/schedule/settings-schema';

const list = z.custom<unknown[]>(Array.isArray);

const scheduleOutline = z.looseObject({
  origin: z.number(),
  orders: list,
  jobs: list,
  operations: list,
  purchases: list,
  kpis: z.looseObject({}),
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
