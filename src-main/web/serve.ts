import { InputError } from '../../src-core/plant/problems';
import type { Engine } from '../engine/engine';
import { createService } from '../service/create-service';
import { RENDERER_FOLDER } from '../service/folders';
import { surroundingsWith } from '../service/surroundings';
import { readWindowFiles } from '../service/window-files';
import { startWebHost, type WebHost } from './server';

/** The whole app for a browser, open on `plantPath` if there is one. Closing it saves the best plan so far. */
export async function serve(engine: Engine, port: number, plantPath?: string): Promise<WebHost> {
  const running = await createService(surroundingsWith(engine));
  // The port comes first, so that a start that fails on it leaves no new plant file behind.
  const host = await startWebHost(running, readWindowFiles(RENDERER_FOLDER), port);
  const close = (): Promise<void> => host.close().finally(running.shutDown);
  try {
    const opened = plantPath === undefined ? undefined : await running.service.openPaths([plantPath]);
    if (opened?.ok === false) throw new InputError(opened.problems);
  } catch (error) {
    await close();
    throw error;
  }
  return { url: host.url, close };
}
