import type { Engine } from '../engine/engine';
import { startExchangeThread, warmUpExchange } from './transfer/exchange-thread';
import { homeFolder, RESOURCES_FOLDER } from './folders';
import type { Surroundings } from './session';

/** Those of the real app, which differ between its hosts only in how the engine is started. */
export function surroundingsWith(engine: Engine): Surroundings {
  warmUpExchange();
  return {
    engine,
    startExchanger: startExchangeThread,
    home: homeFolder(),
    resources: RESOURCES_FOLDER,
    now: () => new Date(),
  };
}
