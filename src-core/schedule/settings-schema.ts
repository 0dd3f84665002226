import { z } from 'zod';
import { AIMS, GOALS, IMPORTANCES, MAX_SECONDS, MAX_SEED, MAX_THREADS, METHODS, type SolveSettings } from './settings';

export const aimsSchema = z
  .record(z.enum(AIMS), z.enum(IMPORTANCES))
  .refine((aims) => Object.values(aims).includes('first'), 'at least one aim must come first');

// `satisfies`, because a setting that is missing here would be dropped without a word.
export const settingsSchema: z.ZodType<SolveSettings> = z.object({
  method: z.enum(METHODS),
  goal: z.enum(GOALS),
  aims: aimsSchema.optional(),
  splitLots: z.boolean().optional(),
  seconds: z.number().min(0).max(MAX_SECONDS),
  iterations: z.int().min(0).optional(),
  seed: z.int().min(0).max(MAX_SEED),
  threads: z.int().min(1).max(MAX_THREADS).optional(),
} satisfies Record<keyof SolveSettings, z.ZodType>);
