// What the plant's tables have no column for is kept with the window, for when the plant is opened again.
import { useLocalStorage } from '@vueuse/core';
import type { Ref } from 'vue';
import type { Rule } from '../../src-core/cycles/settings';

export interface MachineChoices {
  rule?: Rule;
  /** When its queues were counted. Left out: at the plan start. */
  countedAt?: number;
  /** The plant holds only its Family, which several items may share. */
  setUpFor?: string;
}

interface Choices {
  machine: string | null;
  machines: [machine: string, choices: MachineChoices][];
}

export const useKeptChoices = (path: () => string | undefined): Ref<Choices> =>
  useLocalStorage<Choices>(
    () => `drumline-changeovers ${path()}`,
    () => ({ machine: null, machines: [] }),
    {
      writeDefaults: false,
      shallow: true,
      flush: 'sync',
    },
  );
