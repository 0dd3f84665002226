import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowReactive, shallowRef, toRefs, watch } from 'vue';
import { ParcelReader } from '../../src-core/plant/patch-parcels';
import type { Problem } from '../../src-core/plant/problems';
import { emptyTables } from '../../src-core/plant/tables';
import { DEFAULT_SETTINGS } from '../../src-core/schedule/settings';
import { DEFAULT_EFFORT } from '../../src-core/what-if/effort';
import type { AppState, Outcome, Service } from '../../src-main/service/api';
import { connect } from '../service/connection';

/** Problems to put before the planner. */
export interface Report {
  title: string;
  advice?: string;
  problems: Problem[];
  /** If a plant file is at fault, its backups are the way on. */
  offersBackups?: boolean;
}

/** A passing word that something is done. */
export interface Notice {
  text: string;
  offersUndo?: boolean;
}

/** The window's copy of the service's state, and the way to ask the service for something. */
export const useAppStore = defineStore('app', () => {
  const state = shallowReactive<AppState>({
    samples: [],
    recent: [],
    plant: null,
    schedule: null,
    search: { running: false, settings: DEFAULT_SETTINGS, curve: [], seconds: 0, ending: null, problems: [] },
    published: null,
    readOnly: null,
    history: { undo: null, redo: null },
    backupProblem: null,
    readProblem: null,
    importing: null,
    work: null,
    whatIfs: [],
    entered: null,
    comparison: { effort: DEFAULT_EFFORT, standings: [] },
    allocation: null,
  });
  const connection = ref<'connecting' | 'open' | 'lost'>('connecting');
  const report = shallowRef<Report | null>(null);
  const notice = shallowRef<Notice | null>(null);
  /** Names what the screens show: a plant, or a what-if of it. */
  const place = computed(() => state.plant?.path.concat(state.entered === null ? '' : `\nwhat-if ${state.entered}`));
  // Its Undo must not reach another plant or what-if.
  watch(place, () => (notice.value = null), { flush: 'sync' });
  // Nor another step than the one that it tells of.
  watch(
    () => state.history,
    () => notice.value?.offersUndo && (notice.value = null),
    { flush: 'sync' },
  );
  const firstConnection = Promise.withResolvers<void>();
  let service: Service;

  function changed(change: Partial<AppState>): void {
    // Vue must not walk the hundred thousand rows of a large plant.
    for (const part of Object.values(change)) if (part && typeof part === 'object') markRaw(part);
    // What watches the place at once must find the new tables there.
    const { entered = state.entered, ...rest } = change;
    Object.assign(state, rest, { entered });
  }

  /** The value of a request that succeeds. One that is refused or fails is reported under `title`. */
  async function ask<Value>(
    title: string,
    request: (service: Service) => Promise<Outcome<Value> | void>,
    extras: Partial<Report> = {},
  ): Promise<Value | undefined> {
    await firstConnection.promise;
    try {
      const outcome = await request(service);
      if (outcome?.ok) return outcome.value;
      if (outcome) report.value = { title, ...extras, problems: outcome.problems };
    } catch (error) {
      const message = (error as Partial<Error> | null)?.message ?? 'Something went wrong inside Drumline.';
      if (connection.value !== 'lost') report.value = { title, problems: [{ message }] };
    }
    return undefined;
  }

  let parcels = new ParcelReader();
  connect({
    parcel: (parcel) => parcels.add(parcel),
    changed({ plant, ...change }) {
      // The whole state is on its way, and will hold this too.
      if (connection.value !== 'open') return;
      const tables = plant && parcels.applyTo(state.plant?.tables ?? emptyTables());
      changed(plant === undefined ? change : { ...change, plant: plant && { ...plant, tables: tables! } });
    },
    lost: () => (connection.value = 'lost'),
    connected(opened) {
      service = opened;
      firstConnection.resolve();
      void ask('Drumline could not start', async () => {
        changed(await opened.state());
        parcels = new ParcelReader();
        connection.value = 'open';
      });
    },
  });

  return { ...toRefs(state), place, connection, report, notice, ask };
});
