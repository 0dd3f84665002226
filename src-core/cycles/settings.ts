import { TABLES } from '../plant/tables';

export const RULES = TABLES.advice.columns.rule.words;
export type Rule = (typeof RULES)[number];
export const DEFAULT_RULE: Rule = 'stay';

/** How the gaps between arrivals vary. */
export const NOISES = ['none', 'uniform', 'exponential'] as const;
export type Noise = (typeof NOISES)[number];

export const RULE_NAMES: Record<Rule, string> = {
  stay: 'Stay until another is due',
  dbl: 'Nearest to its trigger',
  'perkins-kumar': 'Longest queue',
  lin: 'Furthest over its level',
};

export const FORECAST_DAYS = 28;
export const COMPARISON_NOISE: Noise = 'exponential';
export const COMPARISON_RUNS = 20;

export const CYCLE_LIMITS = {
  /** On one machine. */
  items: 2_000,
  days: 1_000_000,
  /** Of each rule, in a comparison. */
  runs: 1_000,
  /** Of one simulation: the units that arrive, times the items that each decision looks at. */
  effort: 1_000_000_000,
} as const;
