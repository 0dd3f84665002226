import { once } from 'node:events';
import { createBirpc } from 'birpc';
import { WebSocket } from 'ws';

/** Connects as the page at `url` does. Rejects when the server refuses. */
export async function connect(url, { path = `/rpc${new URL(url).search}`, ...options } = {}) {
  const { host, origin } = new URL(url);
  const socket = new WebSocket(`ws://${host}${path}`, { origin, ...options });
  await once(socket, 'open');
  socket.on('error', () => {});
  const changes = [];
  const service = createBirpc(
    { changed: (change) => void changes.push(change) },
    {
      post: (data) => socket.send(data),
      on: (listener) => socket.on('message', listener),
      serialize: JSON.stringify,
      deserialize: JSON.parse,
    },
  );
  return { socket, service, changes };
}
