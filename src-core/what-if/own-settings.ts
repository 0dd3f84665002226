// A what-if is planned as the live plant is, but for the settings that it changes.
import { AIMS, AIMS_OF_GOAL, DEFAULT_DRUM, type SolveSettings } from '../schedule/settings';
import type { Change, SettingChange } from './change';

export function settingsWith(live: SolveSettings, changes: Change[]): SolveSettings {
  return changes.reduce((settings, change): SolveSettings => {
    if (change.kind === 'method') return { ...settings, method: change.method };
    if (change.kind === 'goal') return { ...settings, goal: change.goal, aims: change.aims };
    if (change.kind === 'drum') return { ...settings, drum: change.drum };
    if (change.kind === 'safety') return { ...settings, safetyHours: change.safetyHours };
    return change.kind === 'lots' ? { ...settings, splitLots: change.splitLots } : settings;
  }, live);
}

const aimsOf = ({ goal, aims }: SolveSettings) => aims ?? AIMS_OF_GOAL[goal];
const drumKey = ({ drum = DEFAULT_DRUM }: SolveSettings): string => JSON.stringify(drum, Object.keys(drum).sort());

/** The time limit, seed and threads are none of them: a comparison gives every what-if the same. */
export function settingChanges(live: SolveSettings, own: SolveSettings): SettingChange[] {
  const { method, goal, aims, splitLots = true, safetyHours = 0 } = own;
  const changes: SettingChange[] = [];
  if (method !== live.method) changes.push({ kind: 'method', method });
  if (goal !== live.goal || AIMS.some((aim) => aimsOf(own)[aim] !== aimsOf(live)[aim]))
    changes.push({ kind: 'goal', goal, ...(aims && { aims }) });
  if (splitLots !== (live.splitLots ?? true)) changes.push({ kind: 'lots', splitLots });
  if (drumKey(own) !== drumKey(live)) changes.push({ kind: 'drum', drum: own.drum ?? DEFAULT_DRUM });
  if (safetyHours !== (live.safetyHours ?? 0)) changes.push({ kind: 'safety', safetyHours });
  return changes;
}
