import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { readWindowFiles } from '../../../src-main/service/window-files';
import { MAX_MESSAGE_BYTES, startWebHost } from '../../../src-main/web/server';
import { startService } from '../service/harness';
import { writeCsvFolder } from '../service/small-plant';
import { connect } from './client';

async function startHost() {
  const { running, folder } = await startService();
  const screens = join(folder, 'screens');
  mkdirSync(join(screens, 'assets'), { recursive: true });
  writeFileSync(join(screens, 'index.html'), 'the page');
  writeFileSync(join(screens, 'assets', 'app.js'), 'the script');
  writeFileSync(join(folder, 'private.txt'), 'private');
  const { url, close } = await startWebHost(running, readWindowFiles(screens), 0);
  onTestFinished(close);
  const { port, search } = new URL(url);

  /** Unlike `fetch`, this sends the path and the Host exactly as given. */
  async function get(path, options) {
    const [response] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { url, port, page: `/${search}`, get, folder, running };
}

test('it listens on loopback, with a new token at each start', async () => {
  const [first, second] = [await startHost(), await startHost()];
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect((await first.get(second.page)).status).toBe(403);
  await expect(connect(first.url, { path: `/rpc${second.page.slice(1)}` })).rejects.toThrow('403');
});

test('the page and its files come with security headers', async () => {
  const { get, page } = await startHost();
  const { status, body, headers } = await get(page);
  expect([status, body]).toEqual([200, 'the page']);
  expect(headers).toMatchObject({
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  });
  expect(headers['content-security-policy']).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
  expect(await get('/assets/app.js')).toMatchObject({
    body: 'the script',
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
  expect((await get(page, { method: 'POST' })).status).toBe(405);
});

test.each(['', '?token=', '?token=short', `?token=${'é'.repeat(32)}`])('"%s" is not the token', async (query) => {
  const { url, get } = await startHost();
  expect((await get(`/${encodeURI(query)}`)).status).toBe(403);
  await expect(connect(url, { path: `/rpc${encodeURI(query)}` })).rejects.toThrow('403');
});

test('another Host is refused, even with the token and an Origin to match', async () => {
  const { url, get, page, port } = await startHost();
  for (const host of [`other.test:${port}`, `127.0.0.1.other.test:${port}`, '127.0.0.1']) {
    expect((await get(page, { headers: { host } })).status).toBe(403);
    await expect(connect(url, { headers: { host }, origin: `http://${host}` })).rejects.toThrow('403');
  }
  expect((await get(page, { headers: { host: `localhost:${port}` } })).status).toBe(200);
});

test('another Origin is refused, and a socket without one', async () => {
  const { url, get, page } = await startHost();
  for (const origin of ['http://other.test', 'http://127.0.0.1', 'null']) {
    expect((await get(page, { headers: { origin } })).status).toBe(403);
    await expect(connect(url, { origin })).rejects.toThrow('403');
  }
  await expect(connect(url, { origin: undefined })).rejects.toThrow('403');
});

test('no path leads out of the screens', async () => {
  const { get } = await startHost();
  for (const path of [
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/assets/..%2f..%2fprivate.txt',
    '/..\\private.txt',
    '/%00',
    '/%',
    '/assets',
  ]) {
    expect(await get(path)).toMatchObject({ status: 404, body: 'Not found.' });
  }
  expect((await get('//')).status).toBe(403);
});

test('every window hears of a change that one of them asks for', async () => {
  const { url, folder } = await startHost();
  const [asking, watching] = [await connect(url), await connect(url)];
  expect(await asking.service.openPaths([writeCsvFolder(join(folder, 'Works'))])).toEqual({ ok: true, value: null });
  await watching.service.state();
  expect(watching.changes[0].plant.name).toBe('Works');
});

test("only the service's own methods can be called", async () => {
  const { service } = await connect((await startHost()).url);
  for (const name of ['constructor', '__defineGetter__', 'shutDown']) {
    await expect(service.$call(name)).rejects.toEqual({ message: expect.stringContaining('not found') });
  }
});

test.each([
  ['too large', () => Buffer.alloc(MAX_MESSAGE_BYTES + 1), 1009],
  ['not JSON', () => '{', 1007],
])('a message that is %s closes its socket, and no other', async (_name, message, code) => {
  const { url } = await startHost();
  const [offender, bystander] = [await connect(url), await connect(url)];
  const closed = new Promise((resolve) => offender.socket.on('close', resolve));
  offender.socket.send(message());
  expect(await closed).toBe(code);
  expect((await bystander.service.state()).plant).toBeNull();
});

test('JSON that is no call is ignored', async () => {
  const { socket, service } = await connect((await startHost()).url);
  for (const message of ['null', '7', '{}', '{"t":"q","m":{"toString":1}}', '{"t":"q","m":"state","a":5,"i":"x"}'])
    socket.send(message);
  expect((await service.state()).plant).toBeNull();
});

test('a port that is taken is bad input', async () => {
  const { port, running } = await startHost();
  await expect(startWebHost(running, new Map(), Number(port))).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining('is in use'),
  });
});
