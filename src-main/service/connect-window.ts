import { createBirpc } from 'birpc';
import { parcelsOf } from '../../src-core/plant/patch-parcels';
import { patchesBetween } from '../../src-core/plant/table-patch';
import { emptyTables } from '../../src-core/plant/tables';
import type { AppState, Service, ServiceEvents } from './api';
import type { RunningService } from './create-service';
import { messageOf } from './outcome';

/** How a host reaches one window. */
export interface WindowChannel {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

/** Answers a window's calls and tells it of every change. Returns the function that disconnects it. */
export function connectWindow({ service, subscribe }: RunningService, channel: WindowChannel): () => void {
  let tablesInWindow = emptyTables();
  async function state(): Promise<AppState> {
    const whole = await service.state();
    tablesInWindow = whole.plant?.tables ?? emptyTables();
    return whole;
  }
  const window = createBirpc<ServiceEvents, Service>(
    { ...service, state },
    {
      post: (message) => channel.post(message),
      on: (listener) => channel.onMessage(listener),
      eventNames: ['parcel', 'changed'],
      // Only the service's own methods, and none that every object inherits.
      resolver: (name, method) => (Object.hasOwn(service, name) ? method : undefined),
      // An Error has no fields in JSON.
      serialize: (message) => (message.e ? { ...message, e: { message: messageOf(message.e) } } : message),
      deserialize(message) {
        if (message?.t !== 'q' || typeof message.m !== 'string') throw new Error('This is not a call.');
        return message;
      },
      // A message that makes no sense, or a window that has just closed, is no reason to stop serving the others.
      onGeneralError: () => true,
    },
  );
  const ignore = (): void => {};
  const unsubscribe = subscribe((change) => {
    if (change.plant === null) tablesInWindow = emptyTables();
    if (!change.plant) return void window.changed(change).catch(ignore);
    const { tables, ...plant } = change.plant;
    for (const parcel of parcelsOf(patchesBetween(tablesInWindow, tables))) window.parcel(parcel).catch(ignore);
    tablesInWindow = tables;
    window.changed({ ...change, plant }).catch(ignore);
  });
  return () => {
    unsubscribe();
    window.$close();
  };
}
