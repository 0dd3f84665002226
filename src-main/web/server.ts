// The browser host: the screens over HTTP and the service over a WebSocket, for this computer alone.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { LIMITS } from '../../src-core/plant/limits';
import { InputError } from '../../src-core/plant/problems';
import { connectWindow } from '../service/connect-window';
import type { RunningService } from '../service/create-service';
import { SECURITY_HEADERS, type WindowFile } from '../service/window-files';
import { addressOf, hasOwnHost, hasOwnOrigin, hasToken } from './guards';

/** Room for the files of an import in base64. */
export const MAX_MESSAGE_BYTES = 1.5 * LIMITS.sourceBytes;
const NOT_JSON = 1007;

export interface WebHost {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

function answer(
  request: IncomingMessage,
  response: ServerResponse,
  files: Map<string, WindowFile>,
  token: string,
): void {
  function send(status: number, body: string | Buffer, type = 'text/plain; charset=utf-8'): void {
    response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': type }).end(body);
  }
  const address = addressOf(request);
  const isForeign = !hasOwnHost(request) || (request.headers.origin !== undefined && !hasOwnOrigin(request));
  // The scripts and styles are the same for everyone, so only the page asks for the token.
  if (!address || isForeign || (address.pathname === '/' && !hasToken(address, token))) {
    return send(403, 'Open the whole address that Drumline printed when it started. It changes at every start.');
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return send(405, 'Only GET and HEAD are allowed.');
  const file = files.get(address.pathname);
  return file ? send(200, file.bytes, file.type) : send(404, 'Not found.');
}

function mayConnect(request: IncomingMessage, token: string): boolean {
  const address = addressOf(request);
  return address?.pathname === '/rpc' && hasOwnHost(request) && hasOwnOrigin(request) && hasToken(address, token);
}

function carryService(socket: WebSocket, running: RunningService): void {
  const disconnect = connectWindow(running, {
    post: (message) => socket.send(JSON.stringify(message)),
    onMessage: (listener) =>
      socket.on('message', (data) => {
        try {
          listener(JSON.parse(data.toString()));
        } catch {
          socket.close(NOT_JSON, 'Messages must be JSON.');
        }
      }),
  });
  // After an error, such as a message that is too large, `ws` closes the socket itself.
  socket.on('close', disconnect).on('error', () => {});
}

/** Port 0 takes any free one. */
export async function startWebHost(
  running: RunningService,
  files: Map<string, WindowFile>,
  port: number,
): Promise<WebHost> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer((request, response) => answer(request, response, files, token));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (mayConnect(request, token))
      sockets.handleUpgrade(request, stream, head, (socket) => carryService(socket, running));
    else stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
  });

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = { EADDRINUSE: 'is in use', EACCES: 'is not open to you' }[error.code ?? ''];
    throw cause ? new InputError(`Port ${port} ${cause}. Choose another, or leave --port out.`) : error;
  });
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/?token=${token}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
