import { useEventListener } from '@vueuse/core';
import type { MenuCommand } from '../../src-main/service/shell-api';
import { desktop } from '../service/desktop';
import { useAppStore } from '../stores/app';
import { useComparisonStore } from '../stores/comparison';
import { useCyclesStore } from '../stores/cycles';
import { useDispatchStore } from '../stores/dispatch';
import { useFilesStore } from '../stores/files';
import { useHistoryStore } from '../stores/history';
import { useLookupStore } from '../stores/lookup';
import { useNavigationStore } from '../stores/navigation';
import { useSearchStore } from '../stores/search';

const BROWSER_SHORTCUTS: Partial<Record<string, MenuCommand>> = { o: 'open', i: 'import', p: 'print', k: 'find' };

/** Carries out the desktop menu's commands. A browser has no such menu, so there its main shortcuts are caught. */
export function useCommands(): void {
  const [app, files, search, dispatch] = [useAppStore(), useFilesStore(), useSearchStore(), useDispatchStore()];
  const [history, lookup, navigation] = [useHistoryStore(), useLookupStore(), useNavigationStore()];
  const showsComparison = (): boolean =>
    navigation.screen === 'what-if' && !app.importing && useComparisonStore().sides.length > 1;
  const commands: Record<MenuCommand, () => unknown> = {
    new: () => (files.isNaming = !app.importing),
    open: () => files.choose('files'),
    'open-folder': () => files.choose('folder'),
    import: () => app.plant && !app.readOnly && files.chooseImport(),
    backups: () => history.showBackups(),
    template: () => files.saveTemplate(),
    close: () => app.plant && files.close(),
    export: () => app.plant && files.exportPlant('xlsx'),
    print: () => {
      if (!app.plant) return;
      if (showsComparison()) window.print();
      else void (navigation.screen === 'cycles' && !app.importing ? useCyclesStore() : dispatch).print();
    },
    'save-pdf': () => app.plant && dispatch.savePdf(),
    find: () => {
      if (app.plant && !app.importing && !document.querySelector('dialog[open]')) lookup.isOpen = true;
    },
    optimise: () => {
      if (!app.plant) return;
      search.change({ method: 'optimise' });
      void search.start();
    },
    stop: () => app.search.running && search.stop(),
  };

  if (desktop) {
    desktop.onCommand((command) => commands[command]());
    desktop.onOpenPaths((paths) => void files.openPaths(paths));
    return;
  }
  useEventListener('keydown', (event) => {
    const command = (event.ctrlKey || event.metaKey) && !event.shiftKey && BROWSER_SHORTCUTS[event.key.toLowerCase()];
    if (!command) return;
    event.preventDefault();
    commands[command]();
  });
}
