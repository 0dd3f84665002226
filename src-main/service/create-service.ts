import { allocationSettingsSchema } from '../../src-core/allocation/settings-schema';
import { settingsSchema } from '../../src-core/schedule/settings-schema';
import { actionSchema } from '../../src-core/steering/action-schema';
import { changesSchema, whatIfNameSchema } from '../../src-core/what-if/change-schema';
import { Allocator } from './planning/allocator';
import type { Service, StateListener } from './api';
import {
  checked,
  editSchema,
  effortSchema,
  flagSchema,
  formatSchema,
  gridSchema,
  idSchema,
  importRequestSchema,
  nameSchema,
  pathsSchema,
  sourcesSchema,
  subjectsSchema,
} from './arguments';
import { exportGrid, exportGrids, exportPlant, exportSchedule, template } from './transfer/downloads';
import { edit } from './planning/editing';
import { listBackups, openBackupAsCopy, restoreBackup, travel } from './keeping/going-back';
import { ImportDesk } from './transfer/import-desk';
import { closePlant, newPlant, openPaths, openPlantFile, openSample, workOnCopy } from './keeping/opening';
import { attempt } from './outcome';
import { plan, publishedPlan, stopSearch } from './planning/searching';
import { readRecent } from './keeping/recent';
import { Session, type Surroundings } from './session';
import { publish, steer } from './planning/steering';
import { keepWatching } from './keeping/watching';
import { Comparer } from './what-if/comparer';
import {
  addWhatIf,
  deleteWhatIf,
  dropChanges,
  duplicateWhatIf,
  enterWhatIf,
  promoteWhatIf,
  renameWhatIf,
  whatIfPlan,
} from './what-if/requests';

export interface RunningService {
  service: Service;
  /** Returns the function that ends the subscription. */
  subscribe(listener: StateListener): () => void;
  /** Stops any search, saves its best plan and ends the engine. */
  shutDown(): Promise<void>;
}

export async function createService(host: Surroundings): Promise<RunningService> {
  host.engine.warmUp();
  const session = new Session(host);
  session.change({ recent: await readRecent(host.home) });
  const [imports, comparer, stopWatching] = [new ImportDesk(session), new Comparer(session), keepWatching(session)];
  const allocator = new Allocator(session);
  const attemptInTurn = <Value>(work: () => Value | Promise<Value>) => attempt(() => session.inTurn(work));
  const formatOf = (format: unknown) => checked(formatSchema, 'format', format);
  const named = (label: string, name: unknown): string => checked(nameSchema, label, name);
  const idOf = (id: unknown): number => checked(idSchema, 'what-if', id);
  const titled = (name: unknown): string => checked(whatIfNameSchema, 'name', name);

  const service: Service = {
    state: async () => session.state,
    openSample: (id) => attemptInTurn(() => openSample(session, named('sample', id))),
    newPlant: (name) => attemptInTurn(() => newPlant(session, named('name', name))),
    openPaths: (paths) => attemptInTurn(() => openPaths(session, checked(pathsSchema, 'paths', paths))),
    open: (sources) => attempt(() => imports.open(checked(sourcesSchema, 'sources', sources))),
    setEditing: (isEditing) =>
      attemptInTurn(() =>
        openPlantFile(session, session.opened().plant.path, checked(flagSchema, 'editing', isEditing)),
      ),
    workOnCopy: () => attemptInTurn(() => workOnCopy(session)),
    closePlant() {
      imports.cancel();
      return session.inTurn(() => closePlant(session));
    },

    beginImport: (sources) => attempt(() => imports.begin(checked(sourcesSchema, 'sources', sources))),
    chooseImport: (request) => attempt(() => imports.choose(checked(importRequestSchema, 'import', request))),
    applyImport: (name) => attempt(() => imports.apply(named('name', name))),
    cancelImport: async () => imports.cancel(),

    edit: (change) => attemptInTurn(() => edit(session, checked(editSchema, 'edit', change))),
    steer: (action) => attemptInTurn(() => steer(session, checked(actionSchema, 'action', action))),
    undo: () => attemptInTurn(() => travel(session, 'undo')),
    redo: () => attemptInTurn(() => travel(session, 'redo')),
    backups: () => attemptInTurn(() => listBackups(session)),
    restoreBackup: (path) => attemptInTurn(() => restoreBackup(session, named('backup', path))),
    openBackupAsCopy: (path) => attemptInTurn(() => openBackupAsCopy(session, named('backup', path))),

    plan: (settings) => attempt(() => plan(session, checked(settingsSchema, 'settings', settings))),
    stop: () => session.inTurn(() => stopSearch(session)),
    publish: () => attemptInTurn(() => publish(session)),
    publishedPlan: () => attemptInTurn(() => publishedPlan(session)),

    allocate: (settings) =>
      attemptInTurn(() => allocator.allocate(checked(allocationSettingsSchema, 'settings', settings))),
    tryDaysEarly: () => attemptInTurn(() => allocator.tryDaysEarly()),
    stopAllocating: () => session.inTurn(() => allocator.stop()),
    applyAllocation: () => attemptInTurn(() => allocator.apply()),

    addWhatIf: (name, changes) =>
      attemptInTurn(() => addWhatIf(session, titled(name), checked(changesSchema, 'changes', changes))),
    renameWhatIf: (id, name) => attemptInTurn(() => renameWhatIf(session, idOf(id), titled(name))),
    duplicateWhatIf: (id) => attemptInTurn(() => duplicateWhatIf(session, idOf(id))),
    deleteWhatIf: (id) => attemptInTurn(() => deleteWhatIf(session, idOf(id))),
    dropChanges: (id, subjects) =>
      attemptInTurn(() => dropChanges(session, idOf(id), checked(subjectsSchema, 'changes', subjects))),
    enterWhatIf: (id) => attemptInTurn(() => enterWhatIf(session, idOf(id))),
    compareWhatIfs: (ids) => attemptInTurn(() => comparer.compare(checked(idSchema.array(), 'what-ifs', ids))),
    stopComparing: () => session.inTurn(() => comparer.stop()),
    setComparingEffort: (effort) => attemptInTurn(() => comparer.setEffort(checked(effortSchema, 'effort', effort))),
    whatIfPlan: (id) => attemptInTurn(() => whatIfPlan(session, idOf(id))),
    promoteWhatIf: (id) => attemptInTurn(() => promoteWhatIf(session, idOf(id))),

    template: () => template(session),
    exportPlant: (format) => attempt(() => exportPlant(session, formatOf(format))),
    exportSchedule: (format) => attempt(() => exportSchedule(session, formatOf(format))),
    exportGrid: (name, grid, format) =>
      attempt(() => exportGrid(session, named('name', name), checked(gridSchema, 'grid', grid), formatOf(format))),
    exportGrids: (name, grids) =>
      attempt(() => exportGrids(session, named('name', name), checked(gridSchema.array().min(1), 'grids', grids))),
  };
  return {
    service,
    subscribe: (listener) => session.subscribe(listener),
    shutDown() {
      stopWatching();
      allocator.cancel();
      return service.closePlant().finally(() => host.engine.dispose());
    },
  };
}
