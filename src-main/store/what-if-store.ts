// The `what_ifs` and `what_if_plans` tables.
import { LIVE, type Change, type WhatIf } from '../../src-core/what-if/change';
import { changesSchema } from '../../src-core/what-if/change-schema';
import { DEFAULT_EFFORT, type Effort } from '../../src-core/what-if/effort';
import { pack, unpack } from './packed-json';
import type { Plan } from './plans';
import { selectPreference, writePreference } from './preferences';
import type { Database } from './sqlite';
import { asSchedule, parsedAs } from './stored-json';

export interface WhatIfPlan extends Plan {
  /** Of the tables that it was made from. */
  fingerprint: string;
  /** Names all that the comparison made it from. Null if it was made inside the what-if. */
  trial: string | null;
}

type Transaction = <Value>(work: () => Value) => Value;
type PlanRow = Omit<WhatIfPlan, 'schedule'> & { schedule: Buffer };

/** A plant file's what-ifs. Each call is one transaction. The live plant's plan of the comparison is that of `LIVE`. */
export class WhatIfStore {
  constructor(
    private readonly db: Database,
    private readonly reading: Transaction,
    private readonly writing: Transaction,
  ) {}

  list(): WhatIf[] {
    const sql = 'SELECT id, name, changes FROM what_ifs WHERE id <> ? ORDER BY id';
    const rows = this.reading(() =>
      this.db.prepare<[number], { id: number; name: string; changes: string }>(sql).all(LIVE),
    );
    return rows.map(({ id, name, changes: json }) => {
      const changes = parsedAs(changesSchema, json);
      return changes ? { id, name, changes } : { id, name, changes: [], isDamaged: true };
    });
  }

  /** Of the plans that there are, without reading those. */
  trials(): Map<number, string | null> {
    const sql = 'SELECT what_if, trial FROM what_if_plans';
    return new Map(this.reading(() => this.db.prepare<[], [number, string | null]>(sql).raw().all()));
  }

  readPlan(id: number): WhatIfPlan | null {
    const sql = 'SELECT fingerprint, today, at, trial, schedule FROM what_if_plans WHERE what_if = ?';
    const row = this.reading(() => this.db.prepare<[number], PlanRow>(sql).get(id));
    const schedule = row && asSchedule(unpack(row.schedule));
    return schedule ? { ...row, schedule } : null;
  }

  /** Returns its id, which no other what-if of the file has ever had. */
  add(name: string, changes: Change[], plan: WhatIfPlan | null): number {
    return this.writing(() => {
      const insert = this.db.prepare('INSERT INTO what_ifs (name, changes) VALUES (?, ?)');
      const id = Number(insert.run(name, JSON.stringify(changes)).lastInsertRowid);
      this.writePlan(id, plan);
      return id;
    });
  }

  rename(id: number, name: string): void {
    this.writing(() => this.db.prepare('UPDATE what_ifs SET name = ? WHERE id = ?').run(name, id));
  }

  /** With `plan` left out, the what-if keeps the one that it has. */
  saveChanges(id: number, changes: Change[], plan?: WhatIfPlan | null): void {
    this.writing(() => {
      this.db.prepare('UPDATE what_ifs SET changes = ? WHERE id = ?').run(JSON.stringify(changes), id);
      if (plan !== undefined) this.writePlan(id, plan);
    });
  }

  savePlans(plans: Map<number, WhatIfPlan>): void {
    this.writing(() => plans.forEach((plan, id) => this.writePlan(id, plan)));
  }

  remove(id: number): void {
    this.writing(() => {
      this.db.prepare('DELETE FROM what_ifs WHERE id = ?').run(id);
      this.writePlan(id, null);
    });
  }

  readEffort(): Effort {
    return this.reading(() => selectPreference(this.db, 'effort')) ?? DEFAULT_EFFORT;
  }

  saveEffort(effort: Effort): void {
    this.writing(() => writePreference(this.db, 'effort', effort));
  }

  private writePlan(id: number, plan: WhatIfPlan | null): void {
    this.db.prepare('DELETE FROM what_if_plans WHERE what_if = ?').run(id);
    if (!plan) return;
    this.db
      .prepare(
        `INSERT INTO what_if_plans (what_if, fingerprint, today, at, trial, schedule)
         VALUES (@id, @fingerprint, @today, @at, @trial, @schedule)`,
      )
      .run({ ...plan, id, schedule: pack(plan.schedule) });
  }
}
