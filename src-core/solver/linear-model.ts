// A linear or mixed-integer model, solved by HiGHS. The solver is loaded when it is first needed.
import type { Highs, HighsCallbackMap } from 'highs';
import { addTo } from '../common/lists';

export interface Column {
  cost: number;
  lower: number;
  upper: number;
  isInteger: boolean;
}

export type Term = [column: number, coefficient: number];

export interface Row {
  terms: Map<number, number>;
  lower: number;
  upper: number;
}

export interface Effort {
  /** Of the search tree. Unlike the time limit, this ends a search at the same place on every computer. */
  nodes: number;
  seconds: number;
  /** A solution within this share of the best possible counts as the best. */
  gap?: number;
  /** A value for each column that meets every row. */
  start?: number[];
  seed?: number;
}

/** Told of a mixed-integer search's progress while it runs. */
export interface Watcher {
  onSolution(values: Float64Array): void;
  /** No solution is better than this. */
  onBound(bound: number): void;
}

export interface Optimum {
  values: Float64Array;
  objective: number;
  /** False if the effort ran out first. */
  isProven: boolean;
}

const HAS_FEASIBLE_SOLUTION = 2;

let loading: Promise<Highs> | undefined;

export class LinearModel {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];

  constructor(private readonly sense: 'minimize' | 'maximize') {}

  /** Returns its number. */
  addColumn(column: Partial<Column>): number {
    return this.columns.push({ cost: 0, lower: 0, upper: Infinity, isInteger: false, ...column }) - 1;
  }

  addRow(terms: Term[], bounds: { lower?: number; upper?: number }): Row {
    const row: Row = { terms: new Map(), lower: -Infinity, upper: Infinity, ...bounds };
    for (const [column, coefficient] of terms) addTo(row.terms, column, coefficient);
    this.rows.push(row);
    return row;
  }

  /** Null if no solution was found. */
  async solve({ nodes, seconds, gap = 1e-7, start, seed = 0 }: Effort, watcher?: Watcher): Promise<Optimum | null> {
    const highs = await (loading ??= import('highs').then((module) => module.default()));
    const { columns, rows } = this;
    const [numCols, numRows, starts] = [columns.length, rows.length, [0]];
    for (const { terms } of rows) starts.push(starts.at(-1)! + terms.size);
    const indices = rows.flatMap(({ terms }) => [...terms.keys()]);
    const values = rows.flatMap(({ terms }) => [...terms.values()]);
    const data = {
      numCols,
      numRows,
      sense: highs.constants.objectiveSense[this.sense],
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(({ lower }) => lower),
      colUpper: columns.map(({ upper }) => upper),
      integrality: Int32Array.from(columns, ({ isInteger }) => Number(isInteger)),
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(({ upper }) => upper),
      matrix: { format: 'csr' as const, numRows, numCols, starts, indices, values },
    };
    return highs.withModel(data, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: gap, mip_max_nodes: nodes, time_limit: seconds });
      model.options.set('random_seed', seed % 2 ** 31);
      if (start) model.setSolution({ colValue: start });
      const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
      const callbacks: HighsCallbackMap | undefined = watcher && {
        [mipImprovingSolution]: ({ data }) => void watcher.onSolution(data.mip_solution!),
        [mipInterrupt]: ({ data }) => void watcher.onBound(data.mip_dual_bound!),
      };
      const isProven = model.run(callbacks).modelStatus === highs.constants.modelStatus.optimal;
      if (Number(model.info.get('primal_solution_status')) !== HAS_FEASIBLE_SOLUTION) return null;
      return { values: model.getSolution().colValue.slice(), objective: model.getObjectiveValue(), isProven };
    });
  }
}
