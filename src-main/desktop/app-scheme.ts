// The screens come from a scheme of their own: a page from file:// could read any file, and carries no headers.
import { protocol } from 'electron';
import { RENDERER_FOLDER } from '../service/folders';
import { readWindowFiles, SECURITY_HEADERS } from '../service/window-files';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://drumline/`;

/** Before the app is ready. */
export function registerAppScheme(): void {
  // A worker fetches the HiGHS module.
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

export function serveAppScheme(): void {
  const files = readWindowFiles(RENDERER_FOLDER);
  protocol.handle(SCHEME, ({ url }) => {
    const file = url.startsWith(APP_URL) && files.get(new URL(url).pathname);
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.bytes, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.type } });
  });
}
