import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import type { Problem } from '../../src-core/plant/problems';
import { METHODS } from '../../src-core/schedule/settings';
import { LIVE, subjectOf, unusedName, type Change, type WhatIf } from '../../src-core/what-if/change';
import { METHOD_LABELS } from '../plan/wording';
import { useAppStore } from './app';
import { useEditStore } from './edit';
import { useNavigationStore, type ScreenId } from './navigation';
import { perPlant } from './per-plant';
import { useSearchStore } from './search';

/** Of a plant's what-ifs, this many of the latest are compared until the planner chooses. */
const FIRST_TICKED = 4;

/** Making, entering and promoting what-ifs, and which of them are ticked to be compared. */
export const useWhatIfStore = defineStore('what-ifs', () => {
  const [app, edit, navigation, search] = [useAppStore(), useEditStore(), useNavigationStore(), useSearchStore()];
  const entered = computed(() => app.whatIfs.find(({ id }) => id === app.entered));

  const chosen = perPlant<number[] | null>(null);
  const ticked = computed(() => {
    const ids = app.whatIfs.flatMap(({ id, isDamaged }) => (isDamaged ? [] : id));
    return chosen.value ? ids.filter((id) => chosen.value!.includes(id)) : ids.slice(-FIRST_TICKED);
  });
  function tick(id: number, isTicked = true): void {
    chosen.value = ticked.value.filter((other) => other !== id).concat(isTicked ? id : []);
  }

  async function enter(id: number, screen?: ScreenId): Promise<void> {
    const from = navigation.screen;
    // What has just been typed belongs where it was typed.
    await edit.idle();
    const title = id === LIVE ? 'The live plant could not be shown' : 'The what-if could not be opened';
    const isEntered = (await app.ask(title, (service) => service.enterWhatIf(id))) === null;
    // A planner who has gone to another screen meanwhile stays there.
    if (isEntered && screen && navigation.screen === from) navigation.screen = screen;
  }
  // The comparison is seen from the live plant, so that Undo there means the live plant's.
  watch(
    () => navigation.screen,
    (screen) => screen === 'what-if' && app.entered !== null && enter(LIVE),
  );

  /** Gives its id, or the problems that it was refused for. */
  async function add(name: string, changes: Change[]): Promise<number | Problem[]> {
    const before = ticked.value;
    const result = await app.ask<number | Problem[]>('The what-if could not be made', async (service) => {
      const outcome = await service.addWhatIf(name, changes);
      return { ok: true, value: outcome.ok ? outcome.value : outcome.problems };
    });
    if (typeof result === 'number') chosen.value = [...before, result];
    return result ?? [];
  }

  async function duplicate(id: number): Promise<void> {
    const copy = await app.ask('The what-if could not be duplicated', (service) => service.duplicateWhatIf(id));
    if (copy !== undefined) tick(copy);
  }

  /** Ticks one what-if for each method but the live plant's, and makes those that are not there yet. */
  async function compareAllMethods(): Promise<void> {
    const ids: number[] = [];
    for (const method of METHODS.filter((each) => each !== app.search.settings.method)) {
      const isIt = ({ changes: [only, ...more] }: WhatIf): boolean =>
        only?.kind === 'method' && only.method === method && more.length === 0;
      const id =
        app.whatIfs.find(isIt)?.id ??
        (await app.ask('The methods could not be compared', (service) =>
          service.addWhatIf(unusedName(METHOD_LABELS[method], app.whatIfs), [{ kind: 'method', method }]),
        ));
      if (id === undefined) return;
      ids.push(id);
    }
    chosen.value = ids;
  }

  async function promote({ id, name }: WhatIf): Promise<void> {
    if ((await app.ask('The what-if could not be promoted', (service) => service.promoteWhatIf(id))) !== null) return;
    search.forgetEdits();
    app.notice = { text: `“${name}” is now the live plan.`, offersUndo: true };
  }

  return {
    entered,
    ticked,
    tick,
    enter,
    add,
    duplicate,
    compareAllMethods,
    promote,
    rename: (id: number, name: string) =>
      app.ask('The what-if could not be renamed', (service) => service.renameWhatIf(id, name)),
    remove: (id: number) => app.ask('The what-if could not be deleted', (service) => service.deleteWhatIf(id)),
    drop: (id: number, changes: Change[]) =>
      app.ask('The change could not be dropped', (service) => service.dropChanges(id, changes.map(subjectOf))),
  };
});
