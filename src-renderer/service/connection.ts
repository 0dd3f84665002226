import { createBirpc, type BirpcReturn, type ChannelOptions } from 'birpc';
import type { Service, ServiceEvents } from '../../src-main/service/api';
import { desktop } from './desktop';

export interface ConnectionListener extends ServiceEvents {
  connected(service: Service): void;
  lost(): void;
}

const RETRY_MILLISECONDS = 2000;

function serviceOver(channel: ChannelOptions, { parcel, changed }: ServiceEvents): BirpcReturn<Service, ServiceEvents> {
  // No timeout: importing a large workbook takes as long as it takes.
  return createBirpc<Service, ServiceEvents>({ parcel, changed }, { ...channel, timeout: -1 });
}

function connectSocket(listener: ConnectionListener): void {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const socket = new WebSocket(`ws://${location.host}/rpc?${new URLSearchParams({ token })}`);
  const service = serviceOver(
    {
      // The browser sends a Blob in the background. A long text would hold up the window.
      post: (message: string) => socket.send(new Blob([message])),
      on: (receive) => socket.addEventListener('message', (event) => receive(event.data)),
      serialize: JSON.stringify,
      deserialize: JSON.parse,
    },
    listener,
  );
  socket.addEventListener('open', () => listener.connected(service));
  socket.addEventListener('close', () => {
    listener.lost();
    service.$close();
    setTimeout(() => connectSocket(listener), RETRY_MILLISECONDS);
  });
}

/** Reaches the service through the desktop shell or, in a browser, through a socket that is reopened when it closes. */
export function connect(listener: ConnectionListener): void {
  const shell = desktop;
  if (!shell) return connectSocket(listener);
  listener.connected(
    serviceOver({ post: (data) => shell.post(data), on: (receive) => shell.onMessage(receive) }, listener),
  );
}
