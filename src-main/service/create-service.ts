import { settingsSchema } from '../../src-core/schedule/settings-schema';
import { actionSchema } from '../../src-core/steering/action-schema';
import type { Service, StateListener } from './api';
import {
  checked,
  editSchema,
  flagSchema,
  formatSchema,
  gridSchema,
  importRequestSchema,
  nameSchema,
  pathsSchema,
  sourcesSchema,
} from './arguments';
import { exportGrid, exportPlant, exportSchedule, template } from './downloads';
import { edit } from './editing';
import { listBackups, openBackupAsCopy, restoreBackup, travel } from './going-back';
import { ImportDesk } from './import-desk';
import { closePlant, newPlant, openPaths, openPlantFile, openSample, workOnCopy } from './opening';
import { attempt } from './outcome';
import { plan, publishedPlan, stopSearch } from './planning';
import { readRecent } from './recent';
import { Session, type Surroundings } from './session';
import { publish, steer } from './steering';
import { keepWatching } from './watching';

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
  const [imports, stopWatching] = [new ImportDesk(session), keepWatching(session)];
  const attemptInTurn = <Value>(work: () => Value | Promise<Value>) => attempt(() => session.inTurn(work));
  const formatOf = (format: unknown) => checked(formatSchema, 'format', format);
  const named = (label: string, name: unknown): string => checked(nameSchema, label, name);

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

    template: () => template(session),
    exportPlant: (format) => attempt(() => exportPlant(session, formatOf(format))),
    exportSchedule: (format) => attempt(() => exportSchedule(session, formatOf(format))),
    exportGrid: (name, grid, format) =>
      attempt(() => exportGrid(session, named('name', name), checked(gridSchema, 'grid', grid), formatOf(format))),
  };
  return {
    service,
    subscribe: (listener) => session.subscribe(listener),
    shutDown() {
      stopWatching();
      return service.closePlant().finally(() => host.engine.dispose());
    },
  };
}
