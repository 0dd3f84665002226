// The engine's process: an Electron utility process, or a child process under the other hosts.
import { InputError } from '../../src-core/plant/problems';
import { runAllocation } from './allocating';
import { packSchedule } from './packed-schedule';
import type { FromEngine, Progress, ToEngine } from './protocol';
import { solve } from './solve';

interface ParentPort {
  postMessage(message: FromEngine): void;
  on(event: 'message', listener: (event: { data: ToEngine }) => void): void;
}

const port = (process as { parentPort?: ParentPort }).parentPort;
const send = (message: FromEngine): void => void (port ? port.postMessage(message) : process.send!(message));
let stopper = new AbortController();

const report = ({ schedule, ...progress }: Progress): void =>
  send({ type: 'progress', progress: { ...progress, schedule: schedule && packSchedule(schedule) } });

async function receive(message: ToEngine): Promise<void> {
  if (message.type === 'stop') return stopper.abort();
  stopper = new AbortController();
  const { signal } = stopper;
  try {
    if (message.type === 'allocate') {
      const result = await runAllocation(message.request, signal, (progress) => send({ type: 'allocating', progress }));
      return send({ type: 'allocated', result });
    }
    const result = await solve(message.request, signal, report);
    send({ type: 'result', result: { ...result, schedule: packSchedule(result.schedule) } });
  } catch (error) {
    if (error instanceof InputError) send({ type: 'refused', problems: error.problems });
    else send({ type: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
}

if (port) port.on('message', ({ data }) => void receive(data));
else process.on('message', (message: ToEngine) => void receive(message)).on('disconnect', () => process.exit());
// Ctrl-C reaches the whole process group. The host turns it into a stop and still wants the best plan.
process.on('SIGINT', () => {});
