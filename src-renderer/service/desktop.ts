import type { DesktopShell } from '../../src-main/service/shell-api';

/** Undefined in a browser. */
export const desktop = (window as { drumline?: DesktopShell }).drumline;
