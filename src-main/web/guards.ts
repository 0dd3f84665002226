import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Only its path and query mean anything. */
export const addressOf = (request: IncomingMessage): URL | null => URL.parse(request.url ?? '', 'http://127.0.0.1');

/** A site whose name has been pointed at this computer still sends its own name as the Host. */
export function hasOwnHost({ headers, socket }: IncomingMessage): boolean {
  return ['127.0.0.1', 'localhost'].some((name) => headers.host === new URL(`http://${name}:${socket.localPort}`).host);
}

export const hasOwnOrigin = ({ headers }: IncomingMessage): boolean => headers.origin === `http://${headers.host}`;

export function hasToken(address: URL, token: string): boolean {
  const [given, expected] = [Buffer.from(address.searchParams.get('token') ?? ''), Buffer.from(token)];
  return given.length === expected.length && timingSafeEqual(given, expected);
}
