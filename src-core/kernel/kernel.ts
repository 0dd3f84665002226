// The host of the WebAssembly kernel, which does all timing, dispatching and local search.
import type { Plan, Shop } from '../shop/shop';
import base64 from './assembly/index.ts?wasm';
import {
  MEASURES,
  RANKINGS,
  type FloatColumn,
  type IntColumn,
  type KernelFunctions,
  type Measures,
  type Scalar,
} from './exports';
import { packShop, type Columns } from './pack';

type Globals = Record<string, WebAssembly.Global>;

const PLAN_COLUMNS = ['list', 'mode', 'machine', 'unit'] as const;
const BEST_COLUMNS = ['bestList', 'bestMode', 'bestMachine', 'bestUnit'] as const;

let compiled: WebAssembly.Module | undefined;

function instantiate(): WebAssembly.Instance {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
  const abort = (): never => {
    throw new Error('The scheduling kernel ran out of memory or read past an array.');
  };
  return new WebAssembly.Instance(compiled, { env: { abort } });
}

/** One shop, with one plan in hand. */
export class Kernel {
  readonly call: KernelFunctions;
  private readonly globals: Globals;
  private readonly memory: WebAssembly.Memory;

  constructor(readonly shop: Shop) {
    const { exports } = instantiate();
    this.call = exports as unknown as KernelFunctions;
    this.globals = exports as Globals;
    this.memory = exports.memory as WebAssembly.Memory;
    this.provide(packShop(shop));
    this.call.open();
  }

  /** Copies columns into the kernel, as its globals of the same names. */
  provide(columns: Columns): void {
    for (const [name, values] of Object.entries(columns)) {
      const isFloat = values instanceof Float64Array;
      this.globals[name].value = isFloat ? this.call.newFloats(values.length) : this.call.newInts(values.length);
      (isFloat ? this.floats(name as FloatColumn) : this.ints(name as IntColumn)).set(values);
    }
  }

  /** A view of the kernel's memory. It empties when that grows, so keep none across a call that allocates. */
  ints(name: IntColumn): Int32Array {
    const address = this.globals[name].value >>> 0;
    return new Int32Array(this.memory.buffer, address, this.bytesAt(address) / 4);
  }

  floats(name: FloatColumn): Float64Array {
    const address = this.globals[name].value >>> 0;
    return new Float64Array(this.memory.buffer, address, this.bytesAt(address) / 8);
  }

  scalar(name: Scalar): number {
    return this.globals[name].value;
  }

  /** Of the plan in hand, as its times stand. Also fills the `done` column. */
  measure(): Measures {
    this.call.measure();
    const values = this.floats('measures');
    return Object.fromEntries(MEASURES.map((name, i) => [name, values[i]])) as Measures;
  }

  /** The best plan that the last local search has met. */
  readBest(): Plan {
    const [list, mode, machine, unit] = BEST_COLUMNS.map((name) => this.ints(name).slice());
    return { list, mode, machine, unit };
  }

  readPlan(): Plan {
    const [list, mode, machine, unit] = PLAN_COLUMNS.map((name) => this.ints(name).slice());
    return { list, mode, machine, unit };
  }

  /** Takes the plan in hand, with the first `count` operations of its list as early as they can be. */
  loadPlan(plan: Plan, count = plan.list.length): void {
    for (const name of PLAN_COLUMNS) this.ints(name).set(plan[name]);
    this.call.retime(count);
  }

  /** Gives each operation its mode, its machine and its unit, but no times. */
  assign(choices: Omit<Plan, 'list'>): void {
    for (const name of ['mode', 'machine', 'unit'] as const) this.ints(name).set(choices[name]);
  }

  /** How the dispatcher ranks what waits. `perSetupSecond` is what a second of setup adds to an operation's rank. */
  rankBy(ranking: (typeof RANKINGS)[number], perSetupSecond = 0, slackSeconds = 1): void {
    this.call.rankBy(RANKINGS.indexOf(ranking), perSetupSecond, slackSeconds);
  }

  /** AssemblyScript keeps an object's size just before it. */
  private bytesAt(address: number): number {
    return new Uint32Array(this.memory.buffer, address - 4, 1)[0];
  }
}
