// The built screens, as both hosts hand them to a window.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';

export interface WindowFile {
  type: string;
  bytes: Buffer<ArrayBuffer>;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

const CONTENT_POLICY = [
  "default-src 'self'",
  // The window times a move with the same kernel as the engine.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_POLICY.join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  // The page's address holds the token.
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

/** By their path in an address. A request only ever picks from these, so it cannot reach any other file. */
export function readWindowFiles(folder: string): Map<string, WindowFile> {
  const files = new Map<string, WindowFile>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const address = `/${relative(folder, path).split(sep).map(encodeURIComponent).join('/')}`;
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    files.set(address === '/index.html' ? '/' : address, { type, bytes: readFileSync(path) });
  }
  return files;
}
