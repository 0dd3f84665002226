import { expect, test, vi } from 'vitest';
import { connect } from '../web/client';
import { AS_NODE_20, workplace } from './command';

test('it prints its address, and serves the screens and a plan', async () => {
  const { start, at } = workplace();
  const [line] = await start('serve works --port 0 --json').printed('stdout', /.*\n/);
  const { url } = JSON.parse(line);
  expect(await (await fetch(url)).text()).toContain('<title>Drumline</title>');

  const { service } = await connect(url);
  const { plant, schedule } = await vi.waitUntil(() => service.state().then((state) => state.schedule && state), {
    timeout: 45_000,
  });
  expect([plant.path, schedule.operations.length]).toEqual([at('home', 'works.plant'), 4]);
});

test('killing the launcher leaves no server behind', async () => {
  const { child, ended, printed } = workplace().start('serve', { nodeFlags: AS_NODE_20 });
  const [url] = await printed('stdout', /http:\S+/);
  child.kill('SIGKILL');
  await ended;
  await expect(fetch(url)).rejects.toThrow();
});
