import type { Engine } from '../engine/engine';
import { startExchangeThread } from './exchange-thread';
import { homeFolder, RESOURCES_FOLDER } from './folders';
import type { Surroundings } from './session';

/** Those of the real app, which differ between its hosts only in how the engine is started. */
export const surroundingsWith = (engine: Engine): Surroundings => ({
  engine,
  startExchanger: startExchangeThread,
  home: homeFolder(),
  resources: RESOURCES_FOLDER,
  now: () => new Date(),
});
