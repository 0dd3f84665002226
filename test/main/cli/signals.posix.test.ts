import { expect, test, vi } from 'vitest';
import { makeAllocationPlant } from '../../support/make-allocation-plant.js';
import { writeTables } from '../../support/make-plant.js';
import { connect } from '../web/client';
import { AS_NODE_20, workplace } from './command';

test.each([
  ['the whole process group, as from a terminal', (pid) => -pid],
  ['the launcher alone', (pid) => pid],
])('Ctrl-C to %s ends the search with its best plan', async (_name, target) => {
  const { start, addPlant } = workplace();
  addPlant('shop', 50);
  const { child, ended, printed } = start('schedule shop --seconds 600 --threads 1 --json', {
    nodeFlags: AS_NODE_20,
    detached: true,
  });
  await printed('stderr', /weighted tardiness/);
  process.kill(target(child.pid), 'SIGINT');

  const { code, stdout } = await ended;
  const { search, orders } = JSON.parse(stdout);
  expect([code, search.ending, orders.length]).toEqual([0, 'stopped', 50]);
});

test('Ctrl-C ends an allocation with its best plan and its bound', async () => {
  const { at, start } = workplace();
  writeTables(at('lines'), makeAllocationPlant({ size: 'medium' }));
  const { child, ended, printed } = start('allocate lines --seconds 600 --threads 1 --json', { detached: true });
  await printed('stderr', /bound 2/);
  process.kill(-child.pid, 'SIGINT');

  const { code, stdout } = await ended;
  const { search, cost, bound, shortfall } = JSON.parse(stdout);
  expect([code, search.ending, shortfall]).toEqual([0, 'stopped', []]);
  expect(bound).toSatisfy((value) => value > 250_000 && value < cost);
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s to the process group ends the server, which saves the best plan so far',
  async (signal) => {
    const { start, json, addPlant } = workplace();
    addPlant('shop', 50);
    const { child, ended, printed } = start('serve shop', { nodeFlags: AS_NODE_20, detached: true });
    const { service } = await connect((await printed('stdout', /http:\S+/))[0]);
    await vi.waitUntil(async () => (await service.state()).schedule, { timeout: 45_000 });
    process.kill(-child.pid, signal);

    expect((await ended).code).toBe(0);
    expect((await json('dispatch home/shop.plant')).plan.saved).toBe(true);
  },
);
