// Park and Kim's experiment: their three methods on each of the 36 designs, and our search beside them.
import { meanOf } from '../../common/lists';
import { buildPlant } from '../../plant/build-plant';
import type { PlantTables } from '../../plant/tables';
import type { Schedule } from '../../schedule/schedule';
import { DEFAULT_PERIOD_HOURS, PAPER_METHODS, type PaperMethod } from '../../schedule/settings';
import { NoPeriodPlan, scheduleByPaper } from './by-paper';
import { caseTables, DESIGNS, FIRST_DAY, type Design } from './cases';

/** The mean costs of the paper's period plans, by method. Its instances are not published. */
const PAPER_PLAN_COSTS = [153.8, 145.8, 142.6];

interface Costs {
  /** Of the period plan, which is what the paper reports. */
  planCost: number;
  /** Of the schedule. */
  holdingCost: number;
}

interface CaseResult extends Design {
  case: number;
  operations: number;
  /** By method. Null where it finds no plan. */
  methods: ((Costs & { allowance: number; repairs: number; lateOrders: number }) | null)[];
  jit: { holdingCost: number; lateOrders: number };
}

export interface AssemblyResult {
  seed: number;
  cases: CaseResult[];
  /** Over the cases in which all three methods find a plan. */
  means: { cases: number; methods: Costs[]; jit: number };
  /** How far the search's holding cost is below method 2's: the mean of the shares, where that method finds a plan. */
  saving: number;
  paperPlanCosts: number[];
}

export interface CasePlans {
  /** By method. Null where it finds no plan. */
  methods: (Schedule | null)[];
  jit: Schedule;
}

export interface Laboratory {
  /** By the ordinary search. */
  planJustInTime(tables: PlantTables): Promise<Schedule>;
  onCase(number: number, tables: PlantTables, plans: CasePlans): Promise<void>;
}

function planOrNull(tables: PlantTables, method: PaperMethod, seed: number): Schedule | null {
  try {
    return scheduleByPaper(buildPlant(tables, FIRST_DAY), { method, periodHours: DEFAULT_PERIOD_HOURS }, { seed });
  } catch (error) {
    if (error instanceof NoPeriodPlan) return null;
    throw error;
  }
}

function figuresOf({ kpis: { holdingCost, lateOrders }, periodPlan }: Schedule): CaseResult['methods'][number] {
  const { cost: planCost, allowance, repairs } = periodPlan!;
  return { planCost, holdingCost, allowance, repairs, lateOrders };
}

export async function runAssemblyExperiment(seed: number, laboratory: Laboratory): Promise<AssemblyResult> {
  const cases: CaseResult[] = [];
  for (const [index, design] of DESIGNS.entries()) {
    const tables = caseTables(index + 1, seed);
    const methods = PAPER_METHODS.map((method) => planOrNull(tables, method, seed));
    const jit = await laboratory.planJustInTime(tables);
    await laboratory.onCase(index + 1, tables, { methods, jit });
    cases.push({
      case: index + 1,
      ...design,
      operations: jit.operations.length,
      methods: methods.map((schedule) => schedule && figuresOf(schedule)),
      jit: { holdingCost: jit.kpis.holdingCost, lateOrders: jit.kpis.lateOrders },
    });
  }
  const complete = cases.filter(({ methods }) => !methods.includes(null));
  const means = {
    cases: complete.length,
    methods: PAPER_METHODS.map((method) => ({
      planCost: meanOf(complete, ({ methods }) => methods[method]!.planCost),
      holdingCost: meanOf(complete, ({ methods }) => methods[method]!.holdingCost),
    })),
    jit: meanOf(complete, ({ jit }) => jit.holdingCost),
  };
  const saving = meanOf(
    cases.filter(({ methods }) => methods[2]),
    ({ methods, jit }) => 1 - jit.holdingCost / methods[2]!.holdingCost,
  );
  return { seed, cases, means, saving, paperPlanCosts: PAPER_PLAN_COSTS };
}
