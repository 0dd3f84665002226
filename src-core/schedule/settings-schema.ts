import { z } from 'zod';
import { HORIZON_DAYS } from '../plant/time';
import {
  AIMS,
  GOALS,
  IMPORTANCES,
  MAX_BUFFER_MINUTES,
  type DrumSettings,
  MAX_SAFETY_HOURS,
  MAX_SECONDS,
  MAX_SEED,
  MAX_THREADS,
  METHODS,
  PAPER_METHODS,
  type SolveSettings,
} from './settings';

export const aimsSchema = z
  .record(z.enum(AIMS), z.enum(IMPORTANCES))
  .refine((aims) => Object.values(aims).includes('first'), 'at least one aim must come first');

export const drumSchema: z.ZodType<DrumSettings> = z.object({
  days: z.number().positive().max(HORIZON_DAYS).optional(),
  buffer: z.union([z.number().min(0).max(MAX_BUFFER_MINUTES), z.literal('auto')]),
  constraints: z.array(z.string()),
  setups: z.boolean(),
  optimise: z.boolean(),
} satisfies Record<keyof DrumSettings, z.ZodType>);

export const safetySchema = z.number().min(0).max(MAX_SAFETY_HOURS);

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
  drum: drumSchema.optional(),
  safetyHours: safetySchema.optional(),
  paper: z.object({ method: z.literal(PAPER_METHODS), periodHours: z.number().positive() }).optional(),
} satisfies Record<keyof SolveSettings, z.ZodType>);
