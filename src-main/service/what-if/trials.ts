// What a comparison plans each what-if from. A plan counts only while all of that is as it was.
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { SolveSettings } from '../../../src-core/schedule/settings';
import { isTableChange, LIVE, type Change } from '../../../src-core/what-if/change';
import { withEffort } from '../../../src-core/what-if/effort';
import { settingChanges, settingsWith } from '../../../src-core/what-if/own-settings';
import type { SolveRequest } from '../../engine/protocol';
import { fingerprintOf } from '../../store/fingerprint';
import type { Session } from '../session';
import type { Live } from './book';
import type { Shelf } from './shelf';

/** One core is left to the planner, and memory to the live plan's own search. */
const THREADS = Math.max(1, Math.min(4, availableParallelism() - 1));
const NO_CHANGES: Change[] = [];

const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');
const marks = new WeakMap<object, string>();

function markOf<Value extends object>(value: Value, mark: (value: Value) => string): string {
  if (!marks.has(value)) marks.set(value, mark(value));
  return marks.get(value)!;
}

/** What-ifs that come to the same tables and settings are planned once, so they cannot differ. */
export interface Trial {
  key: string;
  /** Of its tables. */
  fingerprint: string;
  request: SolveRequest;
}

export class Trials {
  readonly live: Live;
  private readonly settings: SolveSettings;
  private readonly common: string;

  constructor(
    private readonly session: Session,
    private readonly shelf: Shelf,
  ) {
    const { tables, today, schedule, settings } = (this.live = session.live());
    this.settings = withEffort(settings, shelf.effort, settings.threads ?? THREADS);
    const { method, goal, aims, splitLots = true, seed, iterations, drum, safetyHours = 0 } = this.settings;
    this.common = hashOf([
      markOf(tables, fingerprintOf),
      schedule ? markOf(schedule, ({ origin, orders }) => hashOf([origin, orders])) : today,
      session.published?.at,
      [method, goal, aims, splitLots, seed, iterations, method === 'dbr' ? drum : method === 'jit' && safetyHours],
    ]);
  }

  /** What its plan is saved under. This is quick, as it does not apply the changes. */
  nameOf(id: number): string {
    return hashOf([this.common, markOf(this.changesOf(id), hashOf)]);
  }

  of(id: number): Trial {
    const [changes, { live, shelf }] = [this.changesOf(id), this];
    const { tables } = shelf.applied(changes, live.tables, live.today);
    const [settings, fingerprint] = [settingsWith(this.settings, changes), markOf(tables, fingerprintOf)];
    // Only the plan that a pin was set in shows how to keep it.
    const hasOwnPins = changes.some((change) => isTableChange(change) && change.table === 'pins');
    const current = (hasOwnPins ? shelf.planOf(id)?.schedule : undefined) ?? live.schedule ?? undefined;
    const published = this.session.published?.schedule;
    return {
      key: hashOf([this.common, fingerprint, settingChanges(this.settings, settings)]),
      fingerprint,
      request: { tables, today: live.today, settings, current, published, watch: false },
    };
  }

  private changesOf(id: number): Change[] {
    return id === LIVE ? NO_CHANGES : this.shelf.sound(id).changes;
  }
}
