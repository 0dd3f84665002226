import { createBirpc } from 'birpc';
import type { Service, ServiceEvents } from './api';
import type { RunningService } from './create-service';
import { messageOf } from './outcome';

/** How a host reaches one window. */
export interface WindowChannel {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

/** Answers a window's calls and tells it of every change. Returns the function that disconnects it. */
export function connectWindow({ service, subscribe }: RunningService, channel: WindowChannel): () => void {
  const window = createBirpc<ServiceEvents, Service>(service, {
    post: (message) => channel.post(message),
    on: (listener) => channel.onMessage(listener),
    eventNames: ['changed'],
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
  });
  const unsubscribe = subscribe((change) => void window.changed(change).catch(() => {}));
  return () => {
    unsubscribe();
    window.$close();
  };
}
