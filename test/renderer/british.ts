// Imported before the screens' code, so that its texts are the same on any computer.
import { vi } from 'vitest';

vi.mock('../../src-core/locale/local-formats', async (original) => {
  const { localFormats } = await original();
  return { localFormats: (locale = 'en-GB') => localFormats(locale) };
});
