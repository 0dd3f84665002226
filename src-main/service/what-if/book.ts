import { isDeepStrictEqual } from 'node:util';
import { planStart } from '../../../src-core/plant/build-plant';
import { InputError } from '../../../src-core/plant/problems';
import { patchesBetween } from '../../../src-core/plant/table-patch';
import type { PlantTables } from '../../../src-core/plant/tables';
import type { Schedule } from '../../../src-core/schedule/schedule';
import type { SolveSettings } from '../../../src-core/schedule/settings';
import type { Applied } from '../../../src-core/what-if/apply';
import { isTableChange, subjectOf, type Change } from '../../../src-core/what-if/change';
import { changesAfterEdit } from '../../../src-core/what-if/diff';
import { settingChanges, settingsWith } from '../../../src-core/what-if/own-settings';
import { fingerprintOf } from '../../store/fingerprint';
import type { Plan, PlanSlot } from '../../store/plans';
import type { Change as Step, SavedPlan } from '../../store/plant-file';
import type { Direction, History } from '../../store/records';
import type { WhatIfPlan } from '../../store/what-if-store';
import type { PlantBook } from '../keeping/plant-book';
import { refuseFacts } from './live-only';
import type { Shelf } from './shelf';
import type { Side } from './steps';

/** What every what-if lies on top of. */
export interface Live {
  tables: PlantTables;
  today: string;
  settings: SolveSettings;
  schedule: Schedule | null;
}

const madeInside = (plan: Plan, tables: PlantTables): WhatIfPlan => ({
  ...plan,
  fingerprint: fingerprintOf(tables),
  trial: null,
});

/** A what-if that is read and changed as if it were a plant. What is saved is how it differs from the live one. */
export class WhatIfBook implements PlantBook {
  constructor(
    private readonly shelf: Shelf,
    readonly id: number,
    readonly live: Live,
  ) {}

  readTables(): PlantTables {
    return this.applied().tables;
  }

  change({ label, tables, plan }: Step): PlantTables {
    const before = this.applied();
    const isEdit = patchesBetween(before.tables, tables).length > 0;
    if (!isEdit && !plan) return before.tables;
    refuseFacts(before.tables, tables, this.live.today);
    const changes = isEdit ? changesAfterEdit(this.live.tables, tables, this.changes, before.setAside) : this.changes;
    const after = this.applied(changes).tables;
    if (plan && fingerprintOf(after) !== fingerprintOf(tables))
      throw new InputError('This would bring back a change that no longer fitted the live plant. Drop that one first.');
    this.step(label, changes, plan && madeInside(plan, after));
    return after;
  }

  drop(subjects: string[]): void {
    const dropped = new Set(subjects);
    const kept = this.changes.filter((change) => !dropped.has(subjectOf(change)));
    const count = this.changes.length - kept.length;
    if (count > 0) this.step(count === 1 ? 'Drop a change' : `Drop ${count} changes`, kept);
  }

  travel(direction: Direction): void {
    const restore = ({ changes, plan }: Side): void => this.shelf.setChanges(this.id, changes, plan);
    this.shelf.stepsOf(this.id).travel(direction, this.side(), restore);
  }

  history(): History {
    return this.shelf.stepsOf(this.id).labels();
  }

  savePlan(_slot: PlanSlot, plan: Plan): void {
    this.shelf.setPlans(new Map([[this.id, madeInside(plan, this.readTables())]]), true);
  }

  /** Until it has a plan of its own, one that is planned as the live plant is has the live plan to follow. */
  readPlan(_slot: PlanSlot, today: string = this.live.today): SavedPlan | null {
    const [own, tables, { schedule }] = [this.shelf.planOf(this.id), this.readTables(), this.live];
    if (!own) return schedule && this.changes.every(isTableChange) ? { schedule, today, at: '', current: false } : null;
    const current = own.fingerprint === fingerprintOf(tables) && own.schedule.origin === planStart(tables, today);
    return { ...own, current };
  }

  saveSettings(settings: SolveSettings): void {
    const own = settingChanges(this.live.settings, settings);
    if (isDeepStrictEqual(own, settingChanges(this.live.settings, this.readSettings()))) return;
    this.shelf.setChanges(this.id, [...own, ...this.changes.filter(isTableChange)]);
  }

  readSettings(): SolveSettings {
    return settingsWith(this.live.settings, this.changes);
  }

  private get changes(): Change[] {
    return this.shelf.sound(this.id).changes;
  }

  private applied(changes = this.changes): Applied {
    return this.shelf.applied(changes, this.live.tables, this.live.today);
  }

  private side(): Side {
    return { changes: this.changes, plan: this.shelf.planOf(this.id) };
  }

  private step(label: string, changes: Change[], plan?: WhatIfPlan): void {
    const before = this.side();
    this.shelf.setChanges(this.id, changes, plan);
    this.shelf.stepsOf(this.id).add(label, before);
  }
}
