import type { Service, ServiceEvents } from './api';
import { settingsSchema } from '../../src-core/schedule/settings-schema';
import { checked, filesSchema, pathsSchema, sampleIdSchema } from './arguments';
import { exportOpenPlant, template } from './downloads';
import { closePlant, openFiles, openPaths, openSample } from './opening';
import { attempt } from './outcome';
import { plan, publish, stopSearch } from './planning';
import { readRecent } from './recent';
import { Session, type Surroundings } from './session';

export interface RunningService {
  service: Service;
  /** Returns the function that ends the subscription. */
  subscribe(listener: ServiceEvents['changed']): () => void;
  /** Stops any search, saves its best plan and ends the engine. */
  shutDown(): Promise<void>;
}

export async function createService(host: Surroundings): Promise<RunningService> {
  host.engine.warmUp();
  const session = new Session(host);
  session.change({ recent: await readRecent(host.home) });
  const attemptInTurn = <Value>(work: () => Value | Promise<Value>) => attempt(() => session.inTurn(work));

  const service: Service = {
    state: async () => session.state,
    openSample: (id) => attemptInTurn(() => openSample(session, checked(sampleIdSchema, 'sample', id))),
    openPaths: (paths) => attemptInTurn(() => openPaths(session, checked(pathsSchema, 'paths', paths))),
    openFiles: (files) => attemptInTurn(() => openFiles(session, checked(filesSchema, 'files', files))),
    closePlant: () => session.inTurn(() => closePlant(session)),
    plan: (settings) => attempt(() => plan(session, checked(settingsSchema, 'settings', settings))),
    stop: () => session.inTurn(() => stopSearch(session)),
    publish: () => attemptInTurn(() => publish(session)),
    template,
    exportPlant: () => attemptInTurn(() => exportOpenPlant(session)),
  };
  return {
    service,
    subscribe: (listener) => session.subscribe(listener),
    shutDown: () => service.closePlant().finally(() => host.engine.dispose()),
  };
}
