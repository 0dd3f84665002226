import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { patchesBetween } from '../../../src-core/plant/table-patch';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { changesBetween } from '../../../src-core/what-if/diff';
import { createExchanger } from '../../../src-main/exchange/exchanger';
import { createService } from '../../../src-main/service/create-service';
import { PlantFile } from '../../../src-main/store/plant-file';
import { allocated } from '../../core/allocation/allocated';
import { optimised } from '../../support/planning';
import { settled } from './harness';
import { temporaryFolder } from './small-plant';

/** Plans in the test's own thread, with a short search. While `gate` is a promise, it waits for that. */
class LocalEngine {
  requests = [];
  gate = undefined;
  warmUp() {}
  stop() {}
  dispose() {
    this.cancel?.(new Error('The planning engine was shut down.'));
  }
  another() {
    return (this.second ??= new LocalEngine());
  }
  async solve(request) {
    const { tables, today, settings, current, keep } = request;
    this.requests.push(request);
    await new Promise((resolve, reject) => {
      this.cancel = reject;
      (this.gate ?? settled()).then(resolve, reject);
    });
    const plant = buildPlant(tables, today);
    if (keep) return { schedule: refit(plant, current), ending: 'kept', seconds: 0 };
    if (settings.method !== 'optimise')
      return {
        schedule: scheduleByRule(plant, settings.method, settings.goal, true, current),
        ending: 'rule',
        seconds: 0,
      };
    const iterations = Math.min(settings.iterations ?? Infinity, 60);
    return { ...(await optimised(plant, { ...settings, iterations, threads: 1 }, request)), seconds: 0 };
  }
  allocate({ tables, settings, start }) {
    return allocated(tables, settings, start).then(({ allocation, ending }) => ({ allocation, ending, seconds: 0 }));
  }
  get searches() {
    return this.requests.filter(({ offered }) => !offered);
  }
}

export async function valueOf(asked) {
  const outcome = await asked;
  expect(outcome.problems).toBeUndefined();
  return outcome.value;
}

export const refusalOf = async (asked) => (await asked).problems?.[0].message;

/** A service with a plant open: a new one of those tables, or the file at that path. */
export async function deskWith(tablesOrPath) {
  const [home, engine] = [temporaryFolder(), new LocalEngine()];
  const path = typeof tablesOrPath === 'string' ? tablesOrPath : join(home, 'shop.plant');
  if (path !== tablesOrPath) PlantFile.create(path, tablesOrPath).close();
  const startExchanger = (onProgress) => ({ calls: createExchanger(onProgress), end() {} });
  const now = () => new Date(2027, 0, 4);
  const { service, shutDown } = await createService({ engine, startExchanger, home, resources: '', now });
  onTestFinished(shutDown);

  async function when(holds) {
    do await settled();
    while (!holds(await service.state()));
    return service.state();
  }
  const isAtRest = ({ status }) => ['solved', 'failed', 'outdated'].includes(status);
  const atRest = () => when(({ search, comparison }) => !search.running && comparison.standings.every(isAtRest));
  const tables = async () => (await service.state()).plant.tables;
  await valueOf(service.openPaths([path]));
  await atRest();
  return {
    service,
    path,
    background: engine.another(),
    shutDown,
    when,
    atRest,
    tables,
    statuses: async () => (await when(() => true)).comparison.standings.map(({ status }) => status),
    async add(name, rewrite = (same) => same, more = []) {
      const live = await tables();
      return valueOf(service.addWhatIf(name, [...changesBetween(live, rewrite(live)), ...more]));
    },
    async edit(rewrite) {
      const shown = await tables();
      const outcome = await service.edit({ label: 'Edit', patches: patchesBetween(shown, rewrite(shown)) });
      await when(({ search }) => !search.running);
      return outcome;
    },
    /** The live plant's plan comes first. */
    async compare(...ids) {
      await valueOf(service.compareWhatIfs(ids));
      await atRest();
      return Promise.all([0, ...ids].map(async (id) => (await valueOf(service.whatIfPlan(id)))?.schedule));
    },
  };
}
