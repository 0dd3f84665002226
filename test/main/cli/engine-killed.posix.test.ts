import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src-core/schedule/settings';
import { connect } from '../web/client';
import { workplace } from './command';

test('when the engine is killed, its last plan is saved and the next search runs', async () => {
  const { start, json, run, addPlant } = workplace();
  addPlant('busy', 40);
  await json('import busy --into busy.plant');
  const server = start('serve busy.plant --json');
  const { service } = await connect(JSON.parse((await server.printed('stdout', /\{.*\}/))[0]).url);
  const soon = () => expect.poll(() => service.state(), { timeout: 30_000 });
  await soon().toMatchObject({ schedule: expect.anything(), search: { running: true } });

  process.kill(Number(execFileSync('pgrep', ['-P', `${server.child.pid}`], { encoding: 'utf8' })), 'SIGKILL');
  await soon().toMatchObject({
    search: { running: false, problems: [{ message: expect.stringContaining('stopped') }] },
  });
  expect((await json('dispatch busy.plant')).plan).toEqual({ method: 'optimise', saved: true });
  expect(await service.plan({ ...DEFAULT_SETTINGS, method: 'edd' })).toEqual({ ok: true, value: null });
  await soon().toMatchObject({ schedule: { method: 'edd' }, search: { problems: [] } });

  expect(await run('import busy --into busy.plant')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('open for editing by'),
  });
});
