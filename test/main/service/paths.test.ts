// What Windows does differently, as far as another system can show it.
import { readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { writeAtomically } from '../../../src-main/exchange/write-atomically';
import { checkOutputFile } from '../../../src-main/service/commands/output-files';
import { portableName } from '../../../src-main/service/plant-paths';
import { temporaryFolder } from './small-plant';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

test('no plant gets the name of a device', () => {
  const names = ['CON', 'aux.2027', 'com¹', 'Console'];
  expect(names.map((name) => portableName(name))).toEqual(['CON plant', 'aux plant.2027', 'com¹ plant', 'Console']);
});

test('a file that a scanner holds for a moment is still written', async () => {
  const path = join(temporaryFolder(), 'plan.json');
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('held'), { code: 'EPERM' });
  });
  await writeAtomically(path, Buffer.from('{}'));
  expect([readFileSync(path, 'utf8'), vi.mocked(renameSync).mock.calls.length]).toEqual(['{}', 2]);
});

test('a workbook is not written over under another spelling of its path', () => {
  const [folder, link] = [temporaryFolder(), join(temporaryFolder(), 'link')];
  writeFileSync(join(folder, 'works.xlsx'), '');
  symlinkSync(folder, link, 'junction');
  expect(() => checkOutputFile(join(link, 'works.xlsx'), join(folder, 'works.xlsx'))).toThrow('the plant itself');
});
