import { z } from 'zod';
import { HORIZON_DAYS } from '../plant/time';
import { MAX_SECONDS, MAX_SEED, MAX_THREADS } from '../schedule/settings';
import { MODELS, type AllocationSettings } from './settings';

export const allocationSettingsSchema: z.ZodType<AllocationSettings> = z.object({
  seconds: z.number().min(0).max(MAX_SECONDS),
  seed: z.int().min(0).max(MAX_SEED),
  threads: z.int().min(1).max(MAX_THREADS).optional(),
  model: z.enum(MODELS).optional(),
  iterations: z.int().min(0).optional(),
  moreDaysEarly: z.int().min(0).max(HORIZON_DAYS).optional(),
} satisfies Record<keyof AllocationSettings, z.ZodType>);
