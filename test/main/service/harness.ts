import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { Engine } from '../../../src-main/engine/engine';
import { packSchedule } from '../../../src-main/engine/packed-schedule';
import { createExchanger } from '../../../src-main/exchange/exchanger';
import { createService } from '../../../src-main/service/create-service';
import { RESOURCES_FOLDER } from '../../../src-main/service/folders';
import { temporaryFolder } from './small-plant';

/** An engine that does only what the test tells it to, so that races can be staged. */
class ScriptedEngine {
  requests = [];
  started = 0;
  killed = 0;
  answersStop = true;

  spawn = () => {
    this.started++;
    return {
      send: (message) => {
        if (message.type === 'solve') this.requests.push(message.request);
        else if (this.answersStop) setImmediate(() => this.finish('stopped'));
      },
      onMessage: (listener) => (this.say = listener),
      onExit: (listener) => (this.die = listener),
      kill: () => this.killed++,
    };
  };

  /** A real plan of the last request's plant, told apart from others by its holding cost. */
  planMarked(holdingCost) {
    const { tables, today } = this.requests.at(-1);
    const schedule = scheduleByRule(buildPlant(tables, today), 'edd', 'due-dates');
    return { ...schedule, kpis: { ...schedule.kpis, holdingCost } };
  }

  show(mark) {
    const schedule = this.planMarked(mark);
    this.say({ type: 'progress', progress: { seconds: mark, kpis: schedule.kpis, schedule: packSchedule(schedule) } });
  }

  finish(ending, mark = FINAL_MARK) {
    this.say({ type: 'result', result: { schedule: packSchedule(this.planMarked(mark)), ending, seconds: 3 } });
  }
}

export const FINAL_MARK = 99;
export const markOf = (state) => state.schedule?.kpis.holdingCost;
export const upload = (name, content) => ({ name, base64: Buffer.from(content).toString('base64') });
/** Lets the service react to what the engine has just said. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

export async function startService(folder = temporaryFolder(), homeName = 'home') {
  const engine = new ScriptedEngine();
  const clock = { now: new Date(2027, 0, 3, 16, 30) };
  const home = join(folder, homeName);
  const running = await createService({
    engine: new Engine(engine.spawn),
    startExchanger: (onProgress) => ({ calls: createExchanger(onProgress), end() {} }),
    home,
    resources: RESOURCES_FOLDER,
    now: () => clock.now,
  });
  onTestFinished(running.shutDown);
  return { ...running, running, engine, clock, folder, home };
}
